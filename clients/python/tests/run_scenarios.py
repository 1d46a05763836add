"""Runs the scenarios that all clients share, and prints a line of JSON for each.

Usage: python run_scenarios.py selenium|playwright
"""

import json
import re
import sys
from itertools import zip_longest
from typing import Any

from project_site import ROOT, serve_project
from scenario_pages import ScenarioPage, start_page

import cleat_ui

Step = dict[str, Any]

FAILURES = {"harness": cleat_ui.HarnessError, "argument": ValueError}


def with_paths(value: Any) -> Any:
    match value:
        case {"$file": path}:
            return ROOT / path
        case dict():
            return {key: with_paths(each) for key, each in value.items()}
        case list():
            return [with_paths(each) for each in value]
    return value


def perform(step: Step, page: ScenarioPage, found: dict[str, Any]) -> Any:
    options = step.get("options", {})
    match step:
        case {"find": name}:
            within = page.element(step["within"]) if "within" in step else page.root
            harness = getattr(cleat_ui, name).find(within, step.get("selector"), **options)
            found[step.get("as", "")] = harness
        case {"on": name, "call": "host"}:
            return found[name].host
        case {"on": name, "call": "explore", "args": [{"answers": answers}]}:
            return found[name].explore(answers=with_paths(answers))
        case {"on": name, "call": method}:
            snake_case = re.sub("([A-Z])", r"_\1", method).lower()
            return getattr(found[name], snake_case)(*with_paths(step.get("args", [])))
        case {"call": "waitUntilReady"}:
            cleat_ui.wait_until_ready(page.root, **options)
        case {"click": selector}:
            page.element(selector).click()
        case {"text": selector}:
            return page.text(selector)
        case {"frame": selector}:
            page.enter_frame(selector)
        case {"answer": answer}:
            page.answer_prompt(answer)
        case _:
            raise NotImplementedError("This runner does not know the step.")
    return None


def is_expected(error: Exception, failure: dict[str, Any] | None) -> bool:
    return (
        failure is not None
        and isinstance(error, FAILURES[failure["kind"]])
        and all(words in str(error) for words in failure["includes"])
    )


def check(step: Step, page: ScenarioPage, found: dict[str, Any]) -> None:
    try:
        value = perform(step, page, found)
    except Exception as error:
        if is_expected(error, step.get("fails") or step.get("mayFail")):
            return
        raise
    assert "fails" not in step, "It did not fail."
    if "returns" in step:
        assert value == step["returns"], f"It returned {value!r}."
    if "count" in step:
        assert len(value) == step["count"], f"It returned {len(value)} items."
    for name, expected in step.get("attributes", {}).items():
        actual = page.attribute(value, name)
        assert actual == expected, f"Its {name} is {actual!r}."


def run(scenario: dict[str, Any], page: ScenarioPage, base_url: str) -> dict[str, str]:
    page.open(base_url + scenario["page"])
    found: dict[str, Any] = {}
    steps = scenario["steps"]
    for step, following in zip_longest(steps, steps[1:]):
        if following and "answer" in following:
            page.expect_prompt(following["answer"])
        try:
            check(step, page, found)
        except Exception as error:
            return {"status": "failed", "detail": f"{json.dumps(step)}: {error!r}"}
    return {"status": "passed"}


def main(library: str) -> int:
    scenarios = json.loads((ROOT / "test/scenarios/scenarios.json").read_text(encoding="utf-8"))
    has_failed = False
    with serve_project() as base_url, start_page(library) as page:
        for scenario in scenarios:
            result = run(scenario, page, base_url)
            print(json.dumps({"name": scenario["name"], **result}), flush=True)
            has_failed |= result["status"] == "failed"
    return int(has_failed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
