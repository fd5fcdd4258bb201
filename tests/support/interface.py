"""The public interface as plain data, by which a release is frozen and later compared."""

import ast
import inspect
import typing


def choices_of(hint):
    return [
        choice
        for each in typing.get_args(hint)
        for choice in ([each] if isinstance(each, str) else choices_of(each))
    ]


def signature_of(tool):
    parameters = inspect.signature(tool).parameters.values()
    return {
        "positional": [p.name for p in parameters if p.kind is p.POSITIONAL_OR_KEYWORD],
        "defaults": {
            p.name: "required" if p.default is p.empty else str(p.default) for p in parameters
        },
        "choices": {p.name: found for p in parameters if (found := choices_of(p.annotation))},
    }


def public_names(package):
    """The functions and classes of each module in `package`, except compiled kernels."""
    found = {}
    for file in sorted(package.rglob("*.py")):
        names = [
            node.name
            for node in ast.parse(file.read_text("utf-8")).body
            if isinstance(node, (ast.FunctionDef, ast.ClassDef))
            and not node.name.startswith("_")
            and not any("kernel" in ast.unparse(each) for each in node.decorator_list)
        ]
        if names and file.stem != "__init__":
            found[".".join(file.relative_to(package.parent).with_suffix("").parts)] = names
    return found


def definition_of(algorithm):
    """Of a QGIS algorithm."""

    def described(parameter):
        facts = {
            "type": parameter.type(),
            "default": parameter.defaultValue(),
            "required": not parameter.checkValueIsAcceptable(None),
            "optional": bool(parameter.flags() & parameter.FlagOptional),
        }
        return facts | ({"choices": parameter.options()} if parameter.type() == "enum" else {})

    return {
        "parameters": {each.name(): described(each) for each in algorithm.parameterDefinitions()},
        "outputs": {each.name(): each.type() for each in algorithm.outputDefinitions()},
    }
