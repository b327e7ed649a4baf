"""The command line. Each command loads what it needs only when it runs, so that --help answers at once."""

from __future__ import annotations

import argparse
import atexit
import gc
import os
import sys
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

import geodoc
from geodoc import language
from geodoc.diagnostics import MissingLibraryError, Position, ProjectError, own_fault, refusal, suggestion
from geodoc.files import cause_of, write_all
from geodoc.language import LANGUAGES, Message, msg, translated
from geodoc.methods import METHODS
from geodoc.progress import progress
from geodoc.project.paths import PROJECT, project_file
from geodoc.resources import EXAMPLES
from geodoc.second_process import can_fork
from geodoc.starting_up import WITH_FIGURES, compiling_templates, import_lightly, words_in
from geodoc.terminal import argparse_translated, keep_signs, say, tell
from geodoc.workbench import USUAL_PORT
from geodoc.writers.formats import ENGINES, FORMATS

if TYPE_CHECKING:
    from geodoc.drawing_ahead import DrawAhead

DONE, FOUND_WRONG, BAD_INPUT, OWN_FAULT, INTERRUPTED, PIPE_CLOSED = 0, 1, 2, 70, 130, 141

_DEFAULT_FORMATS = ("html", "pdf")

Run = Callable[[argparse.Namespace], int]


def main(arguments: Sequence[str] | None = None) -> int:
    keep_signs()
    gc.set_threshold(2_000_000)  # a build makes many objects and little garbage
    atexit.register(gc.freeze)  # and the system frees them faster than Python
    before = language.chosen.set(_language_in(arguments))
    try:
        with argparse_translated():
            options = _parser().parse_args(arguments)
            if arguments is None:  # the process is geodoc's own, and no script's
                import_lightly()
            return int(options.run(options))
    except ProjectError as error:
        tell(error)
        return BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:  # as when `head` has read enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return PIPE_CLOSED
    except SystemExit:
        raise
    except BaseException as error:  # a Rust library's panic is no Exception; Python's own status would be 1
        tell(own_fault(error))
        return OWN_FAULT
    finally:
        language.chosen.reset(before)


def _language_in(arguments: Sequence[str] | None) -> str | None:
    """Reads --lang before all else, since the help is written in it."""
    parser = argparse.ArgumentParser(add_help=False, allow_abbrev=False)
    parser.add_argument("--lang", nargs="?")
    named = parser.parse_known_args(arguments)[0].lang
    return str(named) if named in LANGUAGES else None


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        "geodoc",
        description=translated(msg("Compiles geotechnical calculation reports in Indonesian.")),
        epilog=translated(msg("To start: geodoc serve, or geodoc new FOLDER")),
    )
    _add(parser, "--version", msg("show program's version number and exit"), action=_Version, nargs=0)
    _add_language(parser)
    commands = parser.add_subparsers(title=translated(msg("commands")), metavar="COMMAND", required=True)

    def command(name: str, run: Run, about: Message) -> argparse.ArgumentParser:
        words = translated(about)
        sentence = f"{words[0].upper()}{words[1:]}."
        added = commands.add_parser(name, help=words, description=sentence, allow_abbrev=False)
        added.set_defaults(run=run, refuse=added.error)
        _add_language(added)
        return added

    _add_new_options(command("new", _new, msg("start a commented project")))
    _add_serve_options(command("serve", _serve, msg("write a project beside its report, in a browser")))
    _add_output_options(command("build", _build, msg("calculate a project and write its report")))
    _add_output_options(
        command("verify", _verify, msg("check the numbers that a project claims, and report on them"))
    )
    methods = command("methods", _methods, msg("list the methods, or show one's inputs and results"))
    _add(methods, "name", msg("a method"), nargs="?", metavar="NAME")
    own = msg("a project or a file of methods, to show its own too")
    _add(methods, "--from", own, dest="own", type=Path, metavar="FILE")
    command("schema", _schema, msg("print a JSON Schema of the project file, for editors"))
    return parser


def _add(command: argparse.ArgumentParser, name: str, about: Message, **how: Any) -> None:
    command.add_argument(*name.split(), help=translated(about), **how)


def _add_language(command: argparse.ArgumentParser) -> None:
    about = msg("the language of the messages (default: GEODOC_LANG, or the system's)")
    _add(command, "--lang", about, choices=LANGUAGES)


def _add_new_options(command: argparse.ArgumentParser) -> None:
    examples = sorted(path.stem for path in EXAMPLES.glob("*.yaml"))
    _add(command, "folder", msg("where to put it"), type=Path, metavar="FOLDER")
    about = msg("one of {names} (default: mulai)", names=", ".join(examples))
    _add(command, "--example", about, type=_one_of(msg("example"), examples), default="mulai", metavar="NAME")


def _add_serve_options(command: argparse.ArgumentParser) -> None:
    about = msg("the project's YAML file, or its folder (default: this folder)")
    _add(command, "project", about, type=Path, nargs="?", default=Path(), metavar="PROJECT")
    about = msg("on 127.0.0.1 (default: {port}, or any that is free)", port=USUAL_PORT)
    _add(command, "--port", about, type=int)
    _add(command, "--no-browser", msg("only print the address"), action="store_true")
    _add_confined(command)


def _add_output_options(command: argparse.ArgumentParser) -> None:
    _add(command, "project", msg("the project's YAML file, or its folder"), type=Path, metavar="PROJECT")
    about = msg("any of {all} (default: {usual})", all=",".join(FORMATS), usual=",".join(_DEFAULT_FORMATS))
    _add(command, "--to", about, type=_formats, default=_DEFAULT_FORMATS, metavar="FORMATS")
    about = msg("where to write (default: build)")
    _add(command, "-o --output", about, type=Path, default="build", metavar="DIR")
    about = msg("what makes the PDF (default: weasyprint; typst if that cannot load, or the report is long)")
    _add(command, "--engine", about, choices=ENGINES)
    _add_confined(command)


def _add_confined(command: argparse.ArgumentParser) -> None:
    about = msg("for a stranger's project: no file outside its folder, no templates, and minutes of work")
    _add(command, "--confined", about, action="store_true")


class _Version(argparse.Action):
    """Looks the version up only when it is asked for, since that takes a while."""

    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        from importlib.metadata import version

        print(f"geodoc {version('geodoc')}")
        parser.exit()


def _one_of(kind: Message, known: Collection[str]) -> Callable[[str], str]:
    def checked(text: str) -> str:
        if (name := text.strip().lower()) not in known:
            raise argparse.ArgumentTypeError(translated(_unknown(kind, name, known)))
        return name

    return checked


def _unknown(kind: Message, name: str, known: Collection[str]) -> Message:
    return msg("unknown {kind} '{name}'; {hint}", kind=kind, name=name, hint=suggestion(name, known))


def _formats(text: str) -> list[str]:
    return list(dict.fromkeys(map(_one_of(msg("format"), FORMATS), text.split(","))))


def _new(options: argparse.Namespace) -> int:
    from geodoc.authoring import starting
    from geodoc.workbench.launcher import launchers, make_executable

    (launcher,) = launchers()
    files = starting.files(options.example) | launchers()
    contents = {options.folder / path: content for path, content in files.items()}
    for path in filter(os.path.lexists, contents):
        raise refusal(msg("this file is there already"), Position(str(path)), msg("choose a new folder"))
    with _saving(msg("choose another folder")):
        write_all(contents)
    make_executable(options.folder)
    project, folder = (
        f'"{it}"' if " " in str(it) else it for it in (options.folder / PROJECT, options.folder)
    )
    program = "py -m geodoc" if os.name == "nt" and sys.argv[0].endswith("__main__.py") else "geodoc"
    say(
        msg(
            "started {project}. Double-click {launcher} in its folder, or:",
            project=project,
            launcher=launcher,
        )
    )
    say(msg("  {command}    opens it beside its report", command=f"{program} serve {folder}"))
    say(
        msg("  {command}    writes it in the folder build", command=f"{program} build {folder} --to pdf,docx")
    )
    return DONE


def _serve(options: argparse.Namespace) -> int:
    from geodoc.workbench.serving import serve

    serve(options.project, options.port, opens_browser=not options.no_browser, is_confined=options.confined)
    return DONE


def _build(options: argparse.Namespace) -> int:
    if set(options.to) == {"json"} or not can_fork():
        return _write(geodoc.build(options.project, confined=options.confined), options, "")
    words, draw_ahead = words_in(options.project), None
    with ExitStack() as helpers:
        with compiling_templates(words):
            from geodoc.drawing_ahead import drawing_ahead

            if not words.isdisjoint(WITH_FIGURES):
                draw_ahead = helpers.enter_context(drawing_ahead())
            report = geodoc.build(options.project, confined=options.confined)
        return _write(report, options, "", draw_ahead)


def _verify(options: argparse.Namespace) -> int:
    verification = geodoc.verify(options.project, confined=options.confined)
    return _write(verification, options, ".verify") or (DONE if verification.passed else FOUND_WRONG)


def _methods(options: argparse.Namespace) -> int:
    from geodoc.authoring import reference
    from geodoc.calc.own_methods import with_own
    from geodoc.project.load import load_methods

    own = load_methods(project_file(options.own)) if options.own else {}
    methods = with_own(METHODS, own)
    name = (options.name or "").strip().lower()
    if name and name not in methods:
        options.refuse(
            translated(msg("argument NAME: {cause}", cause=_unknown(msg("method"), name, methods)))
        )
    print(reference.described(methods[name]) if name else reference.overview([methods[it] for it in own]))
    return DONE


def _schema(options: argparse.Namespace) -> int:
    from geodoc.authoring.schema import schema

    print(schema(), end="")
    return DONE


def _write(
    output: geodoc.Report | geodoc.Verification,
    options: argparse.Namespace,
    infix: str,
    draw_ahead: DrawAhead | None = None,
) -> int:
    from geodoc.api import findings, notes, pdf_engine
    from geodoc.outputs import Outputs, require_no_way_out

    project = project_file(options.project)
    stem = project.stem if project == options.project else options.project.resolve().name or project.stem
    targets = {name: options.output / f"{stem}{infix}.{name}" for name in options.to}
    if options.confined:
        require_no_way_out(options.output, project)
    for target in targets.values():
        if target.resolve() == project.resolve():
            message = msg("this would overwrite the project; choose another folder with -o")
            raise refusal(message, Position(str(target)))
    if draw_ahead:
        draw_ahead(output, targets, options.engine)
    engine, why = pdf_engine(output) if "pdf" in targets and not options.engine else (options.engine, None)
    contents, missing = _rendered(output, targets, engine)
    with _saving(msg("close it in any program that has it open, or choose another folder with -o")):
        displaced = Outputs(project).write(contents)
    if why and not missing:
        tell(msg("note: {why}, so the PDF is made by Typst", why=why))
    for note in notes(output):
        tell(note)
    for warning in (*output.warnings, *displaced):
        tell(warning)
    for line in (*findings(output), *(msg("wrote {path}", path=path) for path in contents)):
        say(line)
    if missing:
        raise missing
    return DONE


def _rendered(
    output: geodoc.Report | geodoc.Verification, targets: Mapping[str, Path], engine: str | None
) -> tuple[dict[Path, bytes], ProjectError | None]:
    """A PDF engine that cannot load costs only the PDF, so that error is given back beside the files."""
    from geodoc.sharing_out import beside_the_pdf

    files, missing = dict[str, bytes](), None
    with beside_the_pdf(output, targets) as made_elsewhere:
        for name in sorted(targets, key=lambda name: name != "pdf"):
            with progress(msg("writing {name}", name=targets[name].name), at_once=True) as done:
                done(len(files), len(targets))
                try:
                    files[name] = made_elsewhere(name) or output.render(name, engine=engine)
                except MissingLibraryError as error:
                    missing = refusal(error.message, Position(str(targets[name])))
    return {path: files[name] for name, path in targets.items() if name in files}, missing


@contextmanager
def _saving(hint: Message) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        message = msg("cannot be written: {cause}", cause=cause_of(error))
        raise refusal(message, Position(error.filename), hint) from None
