"""Ordinary texts, and how the command reads each. This runs against any release."""

import io
from contextlib import redirect_stderr, redirect_stdout
from random import Random

from dropdigits.cli import main

NAMES = ["Ann", "Bo", "Carol", "David", "Max", "Élodie", "李明"]
WORDS = ["pear", "fig", "apple", "lime", "date"]


def rows(separator, *columns):
    return "\n".join(separator.join(map(str, row)) for row in zip(*columns, strict=False))


def texts_from(random):
    digits = str(random.randrange(10**3, 10**9))
    marks = [random.randrange(4, 100) for _ in range(random.randint(3, 6))]
    names, words = random.sample(NAMES, len(marks)), random.sample(WORDS, 3)
    mark, column, index = random.choice(",;\t"), rows("", marks), range(1, 9)
    table = f"name{mark}mark\n{rows(mark, names, marks)}"
    return {
        "digits": digits,
        "quoted digits": f'"{digits}"',
        "grouped digits": f"{int(digits):,}".replace(",", random.choice(", ")),
        "letters": "".join(words),
        "words": random.choice([" ", ", ", "\n"]).join(words),
        "list": random.choice([" ", ",", ", ", ";", "\t"]).join(map(str, marks)),
        "list in brackets": str(marks),
        "decimals": " ".join(str(n / 4 - 9) for n in marks),
        "column": column,
        "grid": rows(" ", marks, marks[::-1]),
        "header": f"mark\n{column}",
        "title": f"Week {marks[0]} marks\n\nmark\n{column}",
        "title with solve": f"Minutes to solve 2 {marks[0]}-piece puzzles\n{column}",
        "one quoted item": f'"{random.randrange(10, 100)}",2',
        "long number above a short one": f"{digits}\n3",
        "quoted number beside a short one": f'"{digits}", 2',
        "length and k": f"{len(digits)} 2\n{digits}",
        "statement": f'num = "{digits}", k = 2',
        "object": f'{{"num": "{digits}", "k": 2}}',
        "call": f'solve(2, "{digits}")',
        "table": table,
        "table with k": f"number{mark}k\n{digits}{mark}2\n{digits[::-1]}{mark}1",
        "table with an index": f"id{mark}mark\n{rows(mark, index, marks)}",
        "table with a total": f"{table}\nTotal{mark}{sum(marks)}",
        "two summary rows": f"{table}\nTotal{mark}{sum(marks)}\nCount{mark}{len(marks)}",
        "year in a header": f"Name{mark}2024\n{rows(mark, names, marks)}",
        "two columns of marks": f"name,quiz,test\n{rows(',', names, marks, marks[::-1])}",
        "quoted names": rows(",", ['"Alice"', '"Carol"', '"David"'], [3, 5, 4]),
        "words beside an index": f"id{mark}word\n{rows(mark, index, words)}",
        "index with no header": rows(random.choice(["\t", ". "]), index, marks),
        "grouped item": f"{column}\n1 {marks[0] + 100}",
        "dotted thousands": f"price\n1.{marks[0] + 100}\n{marks[1] + 100}\n2.{marks[2] + 100}",
        "three decimals": f"3.{marks[0] + 100} {marks[1] + 100} {marks[2]}",
        "total by another name": f"{table}\nToplam{mark}{sum(marks)}",
        "table with a fraction": f"{table}\nPat{mark}{marks[0] + 100}.5",
        "count above a row": f"{len(marks)}\n{' '.join(map(str, marks))}",
        "number above a row": f"{len(marks) + 1}\n{' '.join(map(str, marks))}",
        "level of a puzzle": f"level,number,k\nEasy,{digits},1\nAverage,{digits[::-1]},2",
        "keep beside k": f"number,k,action\n{digits},1,remove\n{digits[::-1]},2,keep",
        "k beside each number": f"{digits}, k = 1\n{digits[::-1]}, k = 2",
        "Indian groups in a cell": f'number,k\n"{marks[0]},20,{marks[1] + 100}",1',
        "keep in Spanish": f"Número;Dígitos a conservar\n{digits};3\n{digits[::-1]};1",
        "numbers of questions": f"Number,Puzzle,k\n11,{digits},1\n12,{digits[::-1]},1",
        "header alone": f"number{mark}k",
        "error cell": f"number,k\n#N/A,1\n{digits},2",
        "highest and lowest": f"{table}\nMax{mark}{max(marks)}\nMin{mark}{min(marks)}",
        "zero fraction in a cell": f"number;k\n{digits},00;1",
        "dotted thousands beside tens": f"steps\n1.{marks[0] + 100}\n{marks[1]}\n2.500",
        "deviation": f"{table}\nStd dev{mark}20.1",
        "marks out of 20": f"Name,Group,Mark\n{rows(',', names, marks, ['17/20'] * 6)}",
        "numbered puzzles": f"1. {digits} 2\n2. {digits[::-1]} 1",
        "k beside each number, under a title": f"Sheet 5\n\n{digits}, k = 1\n{digits}0, k = 2",
        "column that ends in its sum": f"{column}\n{sum(marks)}",
        "last row under an empty row": f"{table}\n{mark}\nPat{mark}2",
        "mean with no label": f"{table}\n{mark}{sum(marks) // len(marks)}",
        "full marks": f"name,mark\nMax marks,100\n{rows(',', names, marks)}",
        "pass mark": f"{table}\nPass mark{mark}40",
        "letter grades": f"Name{mark}Grade\n{rows(mark, names, 'BACABC')}",
        "grades beside student numbers": f"Student number,Grade\n{digits},B\n{digits[::-1]},A",
        "how many to keep": f"Number,How many to keep\n{digits},3\n{digits[::-1]},1",
        "how many to delete": f"Number,How many to delete\n{digits},3\n{digits[::-1]},1",
        "three decimals in a column": f"3.{marks[0] + 100 | 1}\n{marks[1]}\n{marks[2]}",
    }


def reading(text, *options):
    """What is printed, or None for a refusal."""
    with redirect_stdout(io.StringIO()) as printed, redirect_stderr(io.StringIO()):
        status = main(["solve", *options, "--", text])
    return None if status else printed.getvalue()


def readings():
    """The kind of each text that is answered, the text, the options and the answer."""
    random = Random(33)
    for _ in range(6):
        for kind, text in texts_from(random).items():
            for options in (["-k", "1"], []):
                if (printed := reading(text, *options)) is not None:
                    yield [kind, text, options, printed]
