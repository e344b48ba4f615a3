"""An LMS: `scorm-again`, with a package in its frame."""

import json

from .learner import framed
from .server import ROOT

LMS = """<script src="lms.js"></script><script>
    const [calls, written] = [[], {}];
    window.API = new Scorm12API({logLevel: 5});
    API.loadFromJSON(%s);
    for (const name of ["LMSInitialize", "LMSSetValue", "LMSCommit", "LMSFinish"]) {
        const call = API[name].bind(API);
        API[name] = (...values) => {
            const result = window.refuses === name ? "false" : call(...values);
            calls.push([name, result]);
            if (name === "LMSSetValue") written[values[0]] = values[1];
            return result;
        };
    }
    window.refuses = %s;
</script><iframe src="index.html" width="1200" height="680"></iframe>"""


class Course:
    """An LMS, and what it has on record for one learner."""

    def __init__(self, host, page):
        script = ROOT / "web/node_modules/scorm-again/dist/scorm12.min.js"
        host.pages["lms.js"] = script.read_text(encoding="utf-8")
        host.headers["Cache-Control"] = "no-store"
        self.host, self.page = host, page
        self.record = {"core": {"student_id": "ada"}}

    def open(self, refuses=None):
        self.page.goto(self.host.page(LMS % (json.dumps(self.record), json.dumps(refuses))))
        return framed(self.page)

    def holds(self, condition):
        """Wait for a JavaScript condition on `cmi`."""
        self.page.wait_for_function(f"(({{cmi}}) => {condition})(API)")

    def count(self, name):
        return self.page.evaluate("name => calls.filter(call => call[0] === name).length", name)

    def close(self):
        """Leave the activity, and return the score and status on record."""
        self.page.evaluate("document.querySelector('iframe').src = 'about:blank'")
        self.page.wait_for_function("calls.some(([name]) => name === 'LMSFinish')")
        self.calls = self.page.evaluate("calls")
        assert {result for _, result in self.calls} == {"true"}
        assert [name for name, _ in self.calls[-2:]] == ["LMSCommit", "LMSFinish"]
        cmi = self.page.evaluate("JSON.parse(JSON.stringify(API.cmi))")
        core = {name: cmi["core"][name] for name in ("student_id", "lesson_status", "score")}
        assert cmi["core"]["exit"] == "suspend"
        assert len(cmi["suspend_data"].encode()) <= 4096
        self.record = {"core": core, "suspend_data": cmi["suspend_data"]}
        return core["score"]["raw"], core["lesson_status"]
