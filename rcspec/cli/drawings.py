"""`rcspec drawings`"""

from argparse import Namespace

from rcspec.cli import console
from rcspec.progress import tell


def run(options: Namespace) -> int:
    from rcspec.publish import Drawings
    from rcspec.report.pdf import PdfUnavailable

    results = console.check(options.spec, options.code, confirm=True)
    with console.finishing_unheard():
        console.say_verdict(results)
        if results.faults:
            console.complain("rcspec: nothing is drawn for results that disagree with themselves")
            return console.FAULT
        tell("Drawing the sheets")
        drawings = Drawings(options.spec, results, options.output)
        try:
            written = drawings.write()
        except PdfUnavailable as missing:
            raise console.Refusal(str(missing)) from None
        console.warn_of(drawings.conflicts, results)
        console.say(f"\nWrote {', '.join(map(str, written))}")
    return console.EXIT_STATUS[results.status]
