"""`rcspec export`"""

from argparse import Namespace
from importlib.util import find_spec

from rcspec.cli import console
from rcspec.files import write_whole
from rcspec.progress import tell


def run(options: Namespace) -> int:
    if options.output.suffix.lower() != ".ifc":
        raise console.Refusal(f"{options.output} must end in .ifc, the one format that is written")
    if find_spec("ifcopenshell") is None:
        raise console.Refusal("IFC needs IfcOpenShell; install it with `pip install 'rcspec[ifc]'`")
    from rcspec.construction.placing import set_out
    from rcspec.report.as_ifc import as_ifc

    results = console.check(options.spec, options.code, confirm=True)
    with console.finishing_unheard():
        console.say_verdict(results)
        if results.faults:
            console.complain("rcspec: nothing is written for results that disagree with themselves")
            return console.FAULT
        tell("Placing the bars")
        built = set_out(results)
        write_whole(options.output, as_ifc(results, built))
        console.warn_of(built.conflicts, results)
        console.say(f"\nWrote {options.output}")
    return console.EXIT_STATUS[results.status]
