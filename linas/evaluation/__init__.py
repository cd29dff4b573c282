"""The delay experiment of `linas eval`.

corpus -> running -> outcomes -> summary -> tables, spreadsheet, report
"""
