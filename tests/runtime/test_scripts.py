"""Joining ES modules into one classic script."""

import pytest

from rfdossier.runtime.scripts import joined

MODULES = {
    "count.js": "const own = [];\nexport const count = () => own.push(0);\nexport const URL_ = import.meta.url;\n",
    "first.js": 'import { count } from "./count.js";\nconst own = count();\nwindow.seen = [own];\n',
    "second.js": 'import {\n  URL_ as url,\n  count,\n} from "./count.js";\nseen.push(count(), url);\n',
    "unused.js": "throw new Error();\n",
}


def test_each_module_runs_once_in_its_own_scope_and_the_script_can_run_again(page, tmp_path):
    script = tmp_path / "joined é.js"
    script.write_text(joined(MODULES, "first.js", "second.js"))
    (tmp_path / "index.html").write_text(f'<script src="{script.as_uri()}"></script>' * 2)
    errors = []
    page.on("pageerror", lambda error: errors.append(error))
    page.goto((tmp_path / "index.html").as_uri())
    assert (page.evaluate("seen"), errors) == ([1, 2, script.as_uri()], [])


@pytest.mark.parametrize(
    "line", ["export default 1;", "export let a;", "export { a };", 'import a from "./count.js";', 'import "./a.js";']
)
def test_a_form_that_cannot_be_joined_is_refused(line):
    with pytest.raises(ValueError, match=r"new\.js: .* cannot be joined"):
        joined(MODULES | {"new.js": f"{line}\n"}, "new.js")
