"""Reads a JSON list of reST texts on standard input and prints what docutils makes of each."""

import io
import json
import re
import sys
import textwrap

from docutils import core, nodes, utils
from docutils.parsers.rst import Directive, directives, roles


def split_title(text):
    match = re.fullmatch(r"(.+?)\s*(?<!\x00)<(.*?)>", text, re.DOTALL)
    return (utils.unescape(match[1]), match[2]) if match else (None, utils.unescape(text))


def pep_role(name, raw, text, line, inliner, options=None, content=None):
    title, target = split_title(text)
    number, mark, anchor = target.partition("#")
    if not number.isdigit():
        return [], [inliner.reporter.error(f"Not a PEP: {raw}", line=line)]
    url = f"https://peps.python.org/pep-{int(number):04}/{mark}{anchor}"
    return [nodes.reference(raw, title or f"PEP {int(number)}", refuri=url)], []


def sphinx_role(name, raw, text, line, inliner, options=None, content=None):
    """What a role with no title shows depends on other projects' indexes, so it is left open."""
    return [nodes.Text(split_title(text)[0] or "\ufffc")], []


class Banner(Directive):
    optional_arguments = 1
    final_argument_whitespace = has_content = True

    def run(self):
        return []


class CodeBlock(Directive):
    optional_arguments = 1
    has_content = True
    option_spec = dict.fromkeys(["class", "emphasize-lines", "linenos", "force", "name"], directives.unchanged)

    def run(self):
        return [nodes.literal_block("", textwrap.dedent("\n".join(self.content)))]


class Grammar(Banner):
    def run(self):
        return [nodes.literal_block("", self.arguments[0])]


def learn_sphinx(text):
    for name in set(re.findall(r":([\w.+:-]+):`", text)) - {"pep", "code", "math", "rfc", "sub", "sup"}:
        roles.register_local_role(name, sphinx_role)
    for name in ("canonical-typing-spec", "canonical-doc", "highlight", "rejected", "withdrawn", "superseded"):
        directives.register_directive(name, Banner)
    directives.register_directive("code-block", CodeBlock)
    directives.register_directive("productionlist", Grammar)


def depth(node):
    return 0 if node is None else depth(node.parent) + isinstance(node, nodes.section)


def describe(text):
    warnings = io.StringIO()
    settings = {"warning_stream": warnings, "report_level": 2, "halt_level": 5, "syntax_highlight": "none"}
    settings |= {"doctitle_xform": False, "docinfo_xform": False, "file_insertion_enabled": False}
    settings["rfc_base_url"] = "https://datatracker.ietf.org/doc/html/"
    tree = core.publish_doctree(text, settings_overrides=settings)
    for unseen in list(tree.findall(lambda node: isinstance(node, (nodes.system_message, nodes.substitution_definition)))):
        unseen.parent.remove(unseen)

    def find(*kinds):
        return list(tree.findall(lambda node: isinstance(node, kinds)))

    return {
        "warnings": warnings.getvalue(),
        "sections": [{"depth": depth(s), "title": s[0].astext(), "id": s["ids"][0]} for s in find(nodes.section)],
        "literals": [node.astext() for node in find(nodes.literal_block, nodes.doctest_block)],
        "paragraphs": [node.astext() for node in find(nodes.paragraph, nodes.term, nodes.field_name) if not isinstance(node.parent, nodes.entry)],
        "cells": [node.astext() for node in find(nodes.entry)],
        "quotes": [[child.astext() for child in node.children] for node in find(nodes.block_quote)],
        "links": [node["refuri"] for node in find(nodes.reference) if "refuri" in node],
        "items": len(find(nodes.list_item, nodes.definition_list_item, nodes.field)),
    }


roles.register_local_role("pep", pep_role)
texts = json.load(sys.stdin.buffer)
if "--sphinx" in sys.argv:
    learn_sphinx("\n".join(texts))
json.dump([describe(text) for text in texts], sys.stdout)
