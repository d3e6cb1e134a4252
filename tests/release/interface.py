"""Describes the interface of whichever c3rules is imported, in plain data.

scripts/pin_release.py describes a release with it, and the tests describe today's code. So it must
work with both, and a change to the wording of a description must be made in every pinned listing.
"""

import asyncio
import inspect
import io
import json
import re
import shlex
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager, redirect_stderr, redirect_stdout
from pathlib import Path

import typer

import c3rules
from c3rules.cli.main import app, main
from c3rules.formula.functions import FUNCTIONS
from c3rules.rulebook.library import Rulebook, shipped
from c3rules.workbench.server import application
from c3rules.workbench.session import Session

PORT = 8027
SPECIAL_METHODS = ("__contains__", "__getitem__")


def parameters(function):
    """For each argument, in order, its kind and then any default after " = "."""
    found = {}
    for name, parameter in inspect.signature(function).parameters.items():
        if name.startswith("_"):
            continue
        found[name] = parameter.kind.description
        if parameter.default is not parameter.empty:
            default = "a function" if callable(parameter.default) else repr(parameter.default)
            found[name] += f" = {default}"
    return found


def functions():
    return {name: parameters(getattr(c3rules, name)) for name in c3rules.__all__}


def _command_parameters(command):
    arguments, options = {}, {}
    for parameter in command.params:
        several = parameter.multiple or parameter.nargs == -1
        text = "several values" if several else "one value"
        text = "a flag" if getattr(parameter, "is_flag", False) else text
        text += "" if parameter.required else f" = {parameter.default!r}"
        if parameter.param_type_name == "argument":
            arguments[f"argument {len(arguments) + 1}"] = f"positional, {text}"
        else:
            options |= dict.fromkeys([*parameter.opts, *parameter.secondary_opts], text)
    return arguments | options


def commands():
    """The arguments and flags of each command, in the form that `parameters` gives."""
    top = typer.main.get_command(app)
    named = {f"c3rules {name}": command for name, command in top.commands.items()}
    return {name: _command_parameters(one) for name, one in ({"c3rules": top} | named).items()}


def broken_parameters(pinned, current):
    """How a call that suited the pinned parameters could fail, or mean otherwise, now."""
    found = []
    for name, was in pinned.items():
        now = current.get(name, "gone")
        if was not in (now, now.partition(" = ")[0]):
            found.append(f"{name} was {was}, and is {now}")
    for name, now in current.items():
        if name not in pinned and " = " not in now and not now.startswith("variadic"):
            found.append(f"{name} is new and required")
    before, after = (
        [name for name, text in own.items() if "positional" in text.partition(" = ")[0]]
        for own in (pinned, current)
    )
    if after[: len(before)] != before:
        found.append(f"the order was {before}, and is {after}")
    return found


def _members(value, path, within):
    if isinstance(value, Mapping):
        value = list(value.values())
    if isinstance(value, list | tuple | Iterator):
        for item in value:
            yield from _members(item, f"{path}[]", within)
    elif type(value).__module__.startswith("c3rules.") and type(value) not in within:
        for name in dir(value):
            public = not name.startswith("_") or name in SPECIAL_METHODS
            if public and not hasattr(Exception, name):
                yield f"{path}.{name}", (member := getattr(value, name))
                # A filing's entries lead on into the reader's own workings.
                if name not in ("entries", "elections"):
                    yield from _members(member, f"{path}.{name}", (*within, type(value)))


def result_of(call):
    """The public attributes and methods, at any depth, of what a call returns or raises."""
    try:
        result = eval(call, {"c3rules": c3rules})
        outcome = "returns a path" if isinstance(result, Path) else "returns"
    except c3rules.Error as error:
        result, outcome = error, "raises c3rules.Error"
    members = dict(sorted(_members(result, "", ()), key=lambda member: member[0]))
    return {
        "outcome": outcome,
        "attributes": [path for path, member in members.items() if not callable(member)],
        "methods": {
            path: parameters(member) for path, member in members.items() if callable(member)
        },
    }


def _key_paths(data, path):
    if isinstance(data, list):
        for item in data:
            yield from _key_paths(item, f"{path}[]")
    elif isinstance(data, dict):
        for key, item in data.items():
            yield (inner := f"{path}.{'NAME' if '.' in key else key}")
            yield from _key_paths(item, inner)


def key_paths(text):
    """Every path of keys in some JSON. NAME stands for any name of the form module.name."""
    return sorted(set(_key_paths(json.loads(text), "")))


def output_of(line):
    """The exit status and the JSON keys of a command line."""
    printed, told, status = io.StringIO(), io.StringIO(), 0
    with redirect_stdout(printed), redirect_stderr(told):
        try:
            main(shlex.split(line)[1:])
        except SystemExit as stop:
            status = stop.code
    assert printed.getvalue(), told.getvalue()
    return {"status": status, "keys": key_paths(printed.getvalue())}


@contextmanager
def workbench(filing, rulebook):
    """The workbench's application, which listens on no socket."""
    with closing(Session(Path(filing), Rulebook(rulebook))) as session:
        yield application(session, PORT)


def routes(served):
    while not hasattr(served, "routes"):
        served = served.app
    return sorted(
        f"{method} {re.sub(r'{.*?}', '*', route.path)}"
        for route in served.routes
        for method in getattr(route, "methods", None) or ()
    )


def ask(served, request):
    """The status, the type and the content of the answer to "METHOD ADDRESS BODY".

    The body is JSON, or FIELD=@FILE for an upload.
    """
    method, address, *rest = request.split(" ", 2)
    body, kind = "".join(rest), "application/json"
    if upload := re.fullmatch(r"(\w+)=@(.+)", body):
        field, file = upload[1], Path(upload[2])
        heading = f'Content-Disposition: form-data; name="{field}"; filename="{file.name}"'
        body = f"--part\r\n{heading}\r\n\r\n{file.read_text('utf-8')}\r\n--part--\r\n"
        kind = "multipart/form-data; boundary=part"
    path, _, query = address.partition("?")
    scope = {
        "type": "http",
        "method": method,
        "path": path,
        "query_string": query.encode(),
        "headers": [(b"host", f"127.0.0.1:{PORT}".encode()), (b"content-type", kind.encode())],
    }
    sent = []

    async def receive():
        return {"type": "http.request", "body": body.encode()}

    async def send(message):
        sent.append(message)

    asyncio.run(served(scope, receive, send))
    start, *parts = sent
    answered = dict(start["headers"])[b"content-type"].decode().partition(";")[0]
    return start["status"], answered, b"".join(part["body"] for part in parts)


def answer_to(served, request):
    status, kind, content = ask(served, request)
    return {"status": status, "keys": key_paths(content) if kind == "application/json" else []}


def names():
    """For each shipped version, the names of its rules, inputs, parameters, tables and checks."""
    return {version.id: sorted(version.definitions) for version in shipped().versions}


def formula_functions():
    return sorted(FUNCTIONS)
