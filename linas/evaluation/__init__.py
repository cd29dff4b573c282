"""The experiment of `linas eval`.

corpus, logs -> running -> outcomes -> summary (with grading, inversions) -> tables, spreadsheet, report
"""
