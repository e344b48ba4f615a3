"""A text has one reading, or is refused with its cause."""

from contextlib import suppress
from random import Random

import pytest

from dropdigits.reading import text as reader
from dropdigits.reading.errors import InputError
from dropdigits.reading.formats import layouts
from dropdigits.reading.settings import read_puzzle
from tests.released.readings import reading
from tests.support.command import run
from tests.support.shared import shared_files

PIECES = [*" ,;\t\n\"'[]{}():=\\|-.`#*ka", "1", "23", "456", "solve", "num", "Total", "【", "\xa0"]
OPENINGS = ["", '{"k":', "k,number\n", "solve(", "k = ", "7 3\n", "| a |\n", "a,b\n"]


@pytest.mark.parametrize(
    "text, cause",
    [
        ("40\n2 750\n610", "“2 750” at line 2, character 1 could be one number"),
        ("12 000;900;75", "“12 000” at character 1 could be one number"),
        ("1. 8\n2. 5", "column 1 seems only to number the rows"),
        ("0 71\n1 15\n2 40", "column 1 seems only to number the rows"),
        ("no.;fruit\n1;kiwi\n2;plum", "column 1 seems only to number the rows"),
        ("k;number\n1;n/a\n2;5173", "“n/a” at line 2, column 2 is not a number"),
        ("k;number\n1;#NV\n2;5173", "“#NV” at line 2, column 2 is an error from a spreadsheet"),
        ("kiwi\n#¡VALOR!\nplum", "“#¡VALOR!” at line 2, character 1 is an error"),
        ("n\n5\n#DIV/0!\n7\n#N/A", "“#DIV/0!” at line 3, character 1 is an error"),
        ("Team;1999\nRed;12\nBlue;30", "“1999” on line 1 could be a year"),
        ("pupil,essay,case\nLi,4,70\nMo,6,55", "numbers in column 2 and in column 3"),
        ("Number,Remove,Points\n4027,1,2\n3141,,2", "At line 3, column 2: k is empty"),
        ("quiz,final\n1,80\n2,60\n3,95", "numbers in column 1 and in column 2"),
        ("Student,Quiz\n  Points Possible,20\nAda,17\nBo,12", "Line 2 seems to be a total"),
        ("who,n\nLi,4\nMo,6\nSum,10\nBest,6", "Line 4 seems to be a total"),
        ("who,n\nLi,4\nMo,6\nNo,3\n,13", "line 5 is the sum, the mean.* of those above it"),
        ("who,n\nLi,4\nMo,6\nNo,3\nOrtalama,4.33", "line 5 is the sum, the mean"),
        ("who,n\nLi,4\nMo,6\nNo,3\n\nMAX,6", "line 6 is .*the highest or the lowest"),
        ("who,n\nLi,4\nMo,7\nMín,4\nMáx,7\nMedia,5.5", "line 4 is .*the highest or the lowest"),
        ("who,n\nLi,4\nMo,7\nMax,5\nMin,4", "line 5 is .*the highest or the lowest"),
        ("who;n\nLi;1.250\nMo;98", "“1.250” at line 2, column 2 could separate thousands"),
        ("12\n-1.500\n0", "“-1.500” at line 2, character 1 could separate thousands"),
        ("1.250,980,12.400", "“1.250” at character 1 could separate thousands"),
        ("5,297,316.00", "The comma at character 2 could be part of a number"),
        ("5297316,00", "The comma at character 8 could be part of a number"),
        ('Number,k\n"52,97,316.00",1', "“52,97,316” at line 2, column 1 could be one number"),
        ("Preis\n1.250\n980\n2.100", "“1.250” at line 2, character 1 could separate thousands"),
        ('ghci> solve 2 $ reverse "31415"', "has an expression at character 15"),
        ('solve 1 (solve 2 "271828")', "has an expression at character 9"),
        ('solve(1, solve(2, "271828"))', "has an expression at character 10"),
        ("Q1: num = 50277, k = 4\nQ2: num = 3 15 2, k = 2", "The example at line 2"),
        ("Q1: Remove 2 digits from 90817.\nQ2: num = 50277, k = 4", "The example at line 1"),
        ("Number,Action,k\n4027,remove,1\n3141,Keep,2", "line 3, column 2 says “Keep”"),
        ("número;conservar;nota\n4027;1;quitar", "says “quitar”, but .* how many to keep"),
        ("Number,k\n4027,1\nPart B\n3141,2", "“Part B” at line 3, column 1 is not a number"),
        ('Number,k\n"58,20,917",3', "“58,20,917” at line 2, column 1 could be one number"),
        ("Zahl;k\n5.820.917;3\n99.812;2", "“99.812” at line 3, column 1 could be one number"),
        ("a) 50277, k = 4\nb) 88123, k = 2", "The example at line 1"),
        ("1. n = 50277, k = 4\n2. n = 88123, k = 2", "line 1.* with no numbering"),
        ("Name,Grade\nJo,B\nLi,A", "Line 1 seems to be the header of a table with no numbers"),
        ("Student number,Grade\n20231045,B\n20230988,A", "column 1 seems only to number the rows"),
        ("who,n\nLi,67%\nMo,45%", "“67%” .* is not a number. Write a plain one"),
        ("Name,Group,Mark\nAnn,2,17/20\nBo,3,12/20", "numbers in column 2 and in column 3"),
        ("1. 1432219 3\n2. 10200 1", "column 1 seems only to number the rows"),
        ("Sheet 5\n\n4205593, k = 3\n1432219, k = 2", "The example at line 3"),
        ("Sheet 5\n\n1. 4205593, 3\n2. 1432219, 2", "line 3, column 1 seems only to number"),
        ("Name,Mark\nAna,67\nBo,72\nCy,48\n,62", "last row, on line 5, is unlike the others"),
        ("Name,Mark\nAna,67\nBo,72\nCy,48\nSat the exam,3", "last row, on line 5, is unlike"),
        ("Matric,Name,Mark\n20231045,Ana,67\n20231102,Bo,ABS", "“ABS” at line 3, column 3"),
        ("Name,Mark\nMax marks,100\nAda,67\nJan,82", "Line 2 seems to be a total"),
        (
            "Sheet 5\n\n1. Remove 3 digits from 1432219.\n2. Remove 1 digit from 10200.",
            "Write it as",
        ),
        ("Drop 3 digits from 1432219", "The example at character 1 cannot be read"),
        ("Level,Number,k", "a header, but no rows"),
        ("Number;k\n", "a header, but no rows"),
        ("50277, k = 4\n88123, k = 2", "The example at line 1"),
        ("\n1. 50277 k=4", "The example at line 2"),
        ('solve(2, "98" * 3)', "has an expression at character 14"),
        ('{"num": "' + '\\"' * 34_000, "is never closed"),
    ],
    ids=lambda text: text[:20],
)
def test_a_text_with_a_cell_that_is_not_accounted_for_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        read_puzzle({"digits": text, "k": "1"})


@pytest.mark.parametrize(
    "text, k, answer",
    [
        ("How to solve 3 12 times\n9\n4\n7", "1", "[9, 7]"),
        ('"42",7', "1", "[42]"),
        ('"pear",3\n"lime",1\n"date",2', "1", "[3, 2]"),
        ("Name;Punkte\nLi;4\nMax;6\nSumme;10\nMittelwert;5", "1", "[6]"),
        ("prix\n1\xa0250\n3\xa0980\n12\u202f400", "1", "[3980, 12400]"),
        ("number;k\n5\xa0551\xa0234;2", "", "55534"),
        ("100\xa0200\xa0300", "1", "10200300"),
        ("who,n\nLi,72\nMo,65\nClass average,68.5\nHighest,72", "1", "[72]"),
        ("3.141 100 2", "1", "[100, 2]"),
        ("3.141\n7\n2.718", "1", "[7, 2.718]"),
        ("1.250\n9.800\n3.075", "1", "[9.800, 3.075]"),
        ("who,n\nLi,4\nMo,6\nMin,5\nMax,9", "1", "[6, 5, 9]"),
        ("Student number,Mark\n20231045,7\n20230988,8\n20231101,4", "1", "[8, 4]"),
        ("Name,Mark\nJo,67\nLi,82\nPat,45\nPass mark,40", "1", "[82, 45]"),
        ("Question,Number,How many to delete,Marks\nQ1,40772915,5,2", "", "915"),
        ("Number,Number of digits to keep\n40772091,3", "", "791"),
        ("Result,Pupils\nFail,3\nMerit,5\nPass,12", "1", "[5, 12]"),
        ("Name,Mark\nAnn,67\nBo,82\nCy,45\nStd dev,20.1", "1", "[82, 45]"),
        ("Name,Mark\nAnn,67\nBo,82\nCy,45\nMin Li,45", "1", "[82, 45, 45]"),
        ("Name,Season,Mark\nAnn,24/25,67\nBo,24/25,82", "1", "[82]"),
        ("Name,Exam date,Mark\nAnn,3/5/26,67\nBo,4/5/26,82", "1", "[82]"),
        ("who,n\nLi,4\nMo,6\nNo,5\nPat,3", "1", "[6, 5, 3]"),
        ("5,100.0", "1", "[100.0]"),
        ("Zahl;k\n5297316,00;2,00", "", "97316"),
        ('Number,k\n"5,297,316.00",2', "", "97316"),
        ("Number;k\n5\u202f297\u202f316,00;2", "", "97316"),
        ("who,n\nLi,4\nMo,6\nNo,5\nPat,5", "1", "[6, 5, 5]"),
        ("〔8、11、2〕", "1", "[11, 2]"),
        ('numero = "52719940", conservar = 3', "", "994"),
        ("Number,k (digits to keep)\n40772091,3", "", "791"),
        ("Number,Keep k\n40772091,3", "", "791"),
        ("Número;Dígitos a conservar\n40772091;3", "", "791"),
        ("数字,保留位数\n40772091,3", "", "791"),
        ("Nom;Note\nLi;12\nMo;15\nNo;10\nMoyenne de la classe;12", "1", "[15, 10]"),
        ("1. Warm-up with k = 2\nName,Mark\nAnn,67\nBo,82\nCy,45", "1", "[82, 45]"),
        ("num = 5173, k = 2.0", "", "73"),
        ("5173", "2,0", "73"),
    ],
)
def test_an_ordinary_text_is_read(text, k, answer):
    assert read_puzzle({"digits": text, "k": k}).answer() == answer


@pytest.mark.parametrize(
    "text, readings",
    [
        ("pupil,essay,oral\nLi,4,70\nMo,6,55\nTotal,10,125", ["[4, 6]", "[70, 55]"]),
        ("a,b\n7,2\n4,9", ["[7, 4]", "[2, 9]", "[7, 2, 4, 9]"]),
        ("year\tmark\n2021\t7,5\n2022\t9", ["[2021, 2022]", "[7.5, 9]"]),
        ("day;n\n01.03.2026;14\n02.03.2026;9", ["[14, 9]"]),
        ("Name,Year,Mark\nAnn,2,67%\nBo,3,82%", ["[2, 3]", "[67, 82]"]),
        ("3\n4 15 2", ["[3, 4, 15, 2]", "[4, 15, 2]"]),
        ("no.;fruit\n1;kiwi\n2;sour plum", ['[kiwi, "sour plum"]']),
        ("0 71\n1 15\n2 40", ["[71, 15, 40]", "[0, 71, 1, 15, 2, 40]"]),
        ("Team;1999\nRed;12\nBlue;30", ["[1999, 12, 30]", "[12, 30]"]),
        ("who,n\nLi,4\nMo,6\nNo,3\nPat,13", ["[4, 6, 3, 13]", "[4, 6, 3]"]),
        ("who,n\nLi,4\nMo,6\nNo,3\nMax,6\nMin,3", ["[4, 6, 3, 6, 3]", "[4, 6, 3]"]),
    ],
)
def test_a_question_offers_each_reading(text, readings):
    settings = {"digits": text, "k": "0"}
    with pytest.raises(InputError) as refusal:
        read_puzzle(settings)
    assert [read_puzzle(settings | offer).answer() for offer in refusal.value.offers] == readings


@pytest.mark.parametrize("goal", ["Smallest", "menor", "最小", "min"])
def test_a_tables_goal_is_not_passed_over_in_silence(goal):
    assert "does not set the goal" in str(reader.read(f"number,k,goal\n1432219,3,{goal}").note)


@pytest.mark.parametrize(
    "text, note",
    [
        ("New York\nBoston", "every word on every line"),
        ("Ada,B\nBo,A", "every word on every line"),
        ('fig\n"New York"', "even the first"),
        ("Grade\nA\nC", "even the first"),
        ("4205123\n1020055\n1432219", "not as a puzzle on each line"),
        ("Name;Gruppe;Note\nLi;2;gut\nMo;1;gut", "column 2, from line 2. Its header is “Gruppe”."),
        ("Name,Mark\nAda,\nAl,\nBen,82\nCleo,45", "“Name, Mark” for a heading"),
        ("Number\tk\n4205183\t3", "“Number, k” for a heading"),
        ("Name,Mark\nAnn,67\nBo,82\nStudents,2", "The last row read is “Students, 2”."),
        ("Mark\n67\n72\n58\n\n197", "line 6 is the sum"),
        ("67\n72\n58\n65.67", "line 4 is the sum, the mean"),
        ("67\n72\n58\n65", "None"),
        ("Name,Mark\nAna,67\nBo,72\nCy,48\n,\nPassed,2", "last row, on line 6, is unlike"),
        ("a b", "None"),
    ],
)
def test_lines_that_could_be_meant_otherwise_get_a_note(text, note):
    assert note in str(reader.read(text).note)


@pytest.mark.parametrize(
    "last, numbers",
    [
        ("Average,40271905,3", ["4027", "914", "40271905"]),
        ("Media,402,1\nHard,31415,2", ["4027", "914", "402", "31415"]),
        ("Average,402.0,2.0", ["4027", "914", "402"]),
        ("Average,2470.5,1.5", ["4027", "914"]),
        ("Total,4941,3", ["4027", "914"]),
        ("Mean,,2", ["4027", "914"]),
    ],
)
def test_a_puzzle_is_no_total_just_because_of_its_label(last, numbers):
    cases = reader.split(f"Level,Number,k\nA,4027,1\nB,914,2\n{last}").cases
    assert [case.text for case in cases] == numbers


@pytest.mark.parametrize(
    "text",
    [
        "who,n\n\nLi,4\n\nMo,6\n\nNo,5\n\nPat,7",
        'who,n,why\nLi,4,\nMo,6,\nNo,5,"ill,\nlate"\nPat,7,',
    ],
)
def test_even_spacing_or_a_cell_of_two_lines_does_not_set_the_last_row_apart(text):
    assert "unlike" not in str(reader.read(text).note)


def test_a_questions_number_is_no_part_of_the_puzzle_on_its_line():
    options = ("-k", "2", "--read", "lines")
    assert reading("Q,Number\n1,52773918\n2,10200", *options) == "773918\n200\n"
    assert reading("1. 52773918\n2. 10200", *options) is None
    assert reading("1 520 7\n2 914 3", *options) == "[520]\n[914]\n"


def test_a_k_too_large_for_a_list_with_spaces_offers_the_one_number():
    with pytest.raises(InputError) as refusal:
        read_puzzle({"digits": "55 1234 5678", "k": "4"})
    assert {"digits": "5512345678"} in refusal.value.offers


def test_a_sheet_that_names_its_number_and_k_is_not_offered_as_one_list():
    with pytest.raises(InputError, match="rounded") as refusal:
        reader.split("Number,k\n4205123,3\n9.08173E+13,4")
    assert refusal.value.offers == []


def test_a_count_that_overrides_the_texts_own_is_said_to():
    assert "in place of the text’s own" in run("solve", "Number,Keep\n4205123,3", "-k", "1")[2]
    assert "in place of" not in run("solve", "Number,Keep\n4205123,3")[2]


def test_a_column_called_number_that_counts_the_questions_is_not_the_puzzle():
    assert reading("Number,Puzzle,k\n11,4205931,1\n12,10200,1") == "425931\n1200\n"


def test_a_column_that_is_only_guessed_to_be_k_gets_a_note():
    found = reader.split("Wert;Anzahl\n40271;3\n31415;2", guess=True)
    assert "column 2 does not say what it counts" in str(found.note)


@pytest.mark.parametrize(
    "call",
    ["solve 2 xs", 'solve k "271"', 'solve (length "271" - 1) "271"', "solve(n - 1, [2, 7])"],
)
def test_a_call_with_a_variable_is_passed_over_with_a_note(call):
    parsed = reader.read(f'print (solve 4 "31415926")\nprint ({call})')
    assert parsed.labels == "31415926" and "expression in it, from line 2" in str(parsed.note)


@pytest.mark.parametrize("name", ["Digits left", "Length of result", "Marks"])
def test_a_column_whose_name_says_that_it_is_not_k_is_never_guessed_to_be(name):
    assert reading(f"Number,{name}\n40271905,3\n31415926,2") is None
    assert reading('num = "40271905", left = 3') is None


def test_too_many_puzzles_are_refused(monkeypatch):
    monkeypatch.setattr(layouts, "MAX_ELEMENTS", 3)
    assert len(reader.split("2 1\n12\n" * 3).cases) == 3
    with pytest.raises(InputError, match="limit of 3 rows or puzzles"):
        reader.split("2 1\n12\n" * 4)


def test_any_text_gives_a_result_or_an_input_error():
    random, read = Random(33), 0
    for _ in range(4000):
        text = random.choice(OPENINGS) + "".join(random.choices(PIECES, k=random.randint(1, 12)))
        mode = random.choice(["", "", *reader.READ_MODES])
        with suppress(InputError):
            cases = reader.split(text, mode, guess=True).cases
            read += all(reader.read_case(case, mode).labels for case in cases)
    assert read > 100


def test_each_shared_sample_is_read_rightly_or_refused():
    for case in shared_files("misreads"):
        printed = reading(case["text"], *case["args"])
        assert printed == f"{case['prints']}\n" or (printed is None and case["or_refused"]), case
