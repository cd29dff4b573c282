import json

from tests.cli.running import linas, start
from tests.japanese.texts import ODD_LINES, read_until


def test_records_join_to_the_input_lines():
    lines = [*ODD_LINES.values(), "  前と後ろの空白 ", "改行なし"]
    status, output, _ = linas("caption", "--width", 13, "--format", "jsonl", stdin="\n".join(lines))
    assert status == 0
    assert ["".join(json.loads(row)["lines"]) for row in output.splitlines()] == lines


def test_lines_appear_before_the_input_line_ends():
    with start("caption") as process:
        process.stdin.write("会議が長引いてしまったので次の電車に乗って家まで".encode())
        assert read_until(process, "\n").startswith("会議が長引いてしまったので\n")


def test_text_before_a_fault_is_not_lost():
    with start("caption") as process:
        process.stdin.write("私は駅で友達に会って".encode())
        shown = read_until(process, "私は")
        output, errors = process.communicate(b"\0")
    assert (shown + output.decode()).replace("\n", "") == "私は駅で友達に会って"
    assert process.returncode == 2 and b"not a text file" in errors


def test_a_bad_width():
    status, _, errors = linas("caption", "--width", 0)
    assert status == 2 and "width" in errors
