"""The command line. Each command loads what it needs only when it runs, so that --help answers at once."""

from __future__ import annotations

import argparse
import atexit
import gc
import io
import os
import sys
from collections.abc import Callable, Collection, Mapping, Sequence
from importlib.metadata import version
from pathlib import Path

import geodoc
from geodoc.diagnostics import MissingLibraryError, Position, ProjectError, refusal, suggestion
from geodoc.files import write_all
from geodoc.language import msg
from geodoc.methods import METHODS
from geodoc.progress import progress
from geodoc.resources import EXAMPLES
from geodoc.writers.formats import ENGINES, FORMATS

DONE, FOUND_WRONG, BAD_INPUT, INTERRUPTED = 0, 1, 2, 130

_DEFAULT_FORMATS = ("html", "pdf")
_USUAL_PORT = 8765


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a Windows code page has no γ or ⁻
    gc.set_threshold(2_000_000)  # a build makes many objects and little garbage
    atexit.register(gc.freeze)  # and the system frees them faster than Python
    options = _parser().parse_args(arguments)
    try:
        return int(options.run(options))
    except ProjectError as error:
        _tell(error)
        return BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        "geodoc",
        description="Compiles geotechnical calculation reports in Indonesian.",
        epilog="To start: geodoc new FOLDER",
    )
    parser.add_argument("--version", action="version", version=f"geodoc {version('geodoc')}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)

    def command(name: str, run: Callable[[argparse.Namespace], int], about: str) -> argparse.ArgumentParser:
        added = commands.add_parser(
            name, help=about, description=f"{about[0].upper()}{about[1:]}.", allow_abbrev=False
        )
        added.set_defaults(run=run)
        if name in ("build", "verify"):
            added.add_argument("project", type=Path, metavar="PROJECT", help="the project's YAML file")
        return added

    new, examples = (
        command("new", _new, "start a commented project"),
        sorted(p.stem for p in EXAMPLES.glob("*.yaml")),
    )
    new.add_argument("folder", type=Path, metavar="FOLDER", help="where to put it")
    new.add_argument(
        "--example",
        type=_one_of("example", examples),
        default="mulai",
        metavar="NAME",
        help=f"one of {', '.join(examples)} (default: mulai)",
    )
    serve = command("serve", _serve, "show the report in a browser, and again at each save")
    serve.add_argument(
        "project", type=Path, nargs="?", default=Path(), metavar="PROJECT", help="its YAML file or its folder"
    )
    serve.add_argument("--port", type=int, help=f"on 127.0.0.1 (default: {_USUAL_PORT}, or any that is free)")
    serve.add_argument("--no-browser", action="store_true", help="only print the address")
    _add_output_options(command("build", _build, "calculate a project and write its report"))
    _add_output_options(
        command("verify", _verify, "check the numbers that a project claims, and report on them")
    )
    methods = command("methods", _methods, "list the methods, or show one's inputs and results")
    methods.add_argument("name", nargs="?", metavar="NAME", help="a method")
    methods.add_argument(
        "--from",
        dest="own",
        type=Path,
        metavar="FILE",
        help="a project or a file of methods, to show its own too",
    )
    methods.set_defaults(refuse=methods.error)
    command("schema", _schema, "print a JSON Schema of the project file, for editors")
    return parser


def _add_output_options(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "--to",
        type=_formats,
        default=_DEFAULT_FORMATS,
        metavar="FORMATS",
        help=f"any of {','.join(FORMATS)} (default: {','.join(_DEFAULT_FORMATS)})",
    )
    command.add_argument(
        "-o", "--output", type=Path, default="build", metavar="DIR", help="where to write (default: build)"
    )
    command.add_argument(
        "--engine",
        choices=ENGINES,
        help="what makes the PDF (default: weasyprint; typst if that cannot load, or the report is long)",
    )


def _one_of(kind: str, known: Collection[str]) -> Callable[[str], str]:
    def checked(text: str) -> str:
        if (name := text.strip().lower()) not in known:
            raise argparse.ArgumentTypeError(f"unknown {kind} '{name}'; {suggestion(name, known)}")
        return name

    return checked


def _formats(text: str) -> list[str]:
    return list(dict.fromkeys(map(_one_of("format", FORMATS), text.split(","))))


def _new(options: argparse.Namespace) -> int:
    from geodoc.authoring import starting

    contents = {options.folder / path: content for path, content in starting.files(options.example).items()}
    for path in filter(os.path.lexists, contents):
        raise refusal(msg("this file is there already"), Position(str(path)), msg("choose a new folder"))
    _save(contents, "choose another folder")
    project = str(options.folder / starting.PROJECT)
    project = f'"{project}"' if " " in project else project
    program = "py -m geodoc" if os.name == "nt" and sys.argv[0].endswith("__main__.py") else "geodoc"
    print(f"started {project}. Open it in a text editor, and then:")
    print(f"  {program} serve {project}    shows its report, and again at each save")
    print(f"  {program} build {project} --to pdf,docx    writes it in the folder build")
    return DONE


def _serve(options: argparse.Namespace) -> int:
    from geodoc.workbench.serving import serve

    serve(options.project, options.port, not options.no_browser)
    return DONE


def _build(options: argparse.Namespace) -> int:
    from geodoc.api import verdict_lines

    report = geodoc.build(options.project)
    _write(report, options, "", [*report.found, *verdict_lines(report)])
    return DONE


def _verify(options: argparse.Namespace) -> int:
    verification = geodoc.verify(options.project)
    _write(verification, options, ".verify", verification.summary)
    return DONE if verification.passed else FOUND_WRONG


def _methods(options: argparse.Namespace) -> int:
    from geodoc.authoring import reference
    from geodoc.calc.own_methods import with_own
    from geodoc.project.load import load_methods

    own = load_methods(options.own) if options.own else {}
    methods = with_own(METHODS, own)
    name = (options.name or "").strip().lower()
    if name and name not in methods:
        options.refuse(f"argument NAME: unknown method '{name}'; {suggestion(name, methods)}")
    print(reference.described(methods[name]) if name else reference.overview([methods[it] for it in own]))
    return DONE


def _schema(options: argparse.Namespace) -> int:
    from geodoc.authoring.schema import schema

    print(schema(), end="")
    return DONE


def _write(
    output: geodoc.Report | geodoc.Verification, options: argparse.Namespace, infix: str, lines: Sequence[str]
) -> None:
    from geodoc.api import pdf_engine

    project, engine, why, contents = options.project, options.engine, "", dict[Path, bytes]()
    for name in options.to:
        target = options.output / f"{project.stem}{infix}.{name}"
        if target.resolve() == project.resolve():
            raise refusal(
                msg("this would overwrite the project; choose another folder with -o"), Position(str(target))
            )
        with progress(f"writing {target.name}", at_once=True) as tell:
            tell(len(contents), len(options.to))
            if name == "pdf" and engine is None:
                engine, why = pdf_engine(output)
            try:
                contents[target] = output.render(name, engine=engine)
            except MissingLibraryError as error:
                raise refusal(str(error), Position(str(target))) from None
    _save(contents, "close it in any program that has it open, or choose another folder with -o")
    if why:
        _tell(f"note: {why}, so the PDF is made by Typst")
    for warning in output.warnings:
        _tell(warning)
    for line in (*lines, *(f"wrote {path}" for path in contents)):
        print(line)


def _save(contents: Mapping[Path, bytes], hint: str) -> None:
    try:
        write_all(contents)
    except OSError as error:
        raise refusal(
            msg("cannot be written: {strerror}", strerror=error.strerror), Position(error.filename), hint
        ) from None


def _tell(message: object) -> None:
    print(message, file=sys.stderr)
