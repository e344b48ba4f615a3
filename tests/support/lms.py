"""An LMS: `scorm-again`, with a package in its frame."""

import json

from playwright.sync_api import expect

from .learner import framed
from .server import ROOT

LMS = """<script src="lms.js"></script><script>
    const [calls, written] = [[], {}];
    const refused = (name, field) => refuses && (name === refuses || field?.startsWith(refuses));
    window.API = new Scorm12API({logLevel: 5});
    API.loadFromJSON(%s);
    for (const name of ["LMSInitialize", "LMSSetValue", "LMSCommit", "LMSFinish"]) {
        const call = API[name].bind(API);
        API[name] = (...values) => {
            const result = refused(name, values[0]) ? "false" : call(...values);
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

    def launch(self, refuses=None):
        """`refuses` is the name of a call, or the start of a field's. Returns the frame."""
        self.page.goto(self.host.page(LMS % (json.dumps(self.record), json.dumps(refuses))))
        return self.page.locator("iframe").element_handle().content_frame()

    def open(self, refuses=None):
        self.launch(refuses)
        return framed(self.page)

    def holds(self, condition):
        """Wait for a JavaScript condition on `cmi`."""
        self.page.wait_for_function(f"(({{cmi}}) => {condition})(API)")

    def warns(self, text):
        """Assert that this warning is the first thing on the activity's page, and in view."""
        first = self.page.frame_locator("iframe").locator("body > :first-child")
        expect(first).to_contain_text(text)
        expect(first).to_be_in_viewport(ratio=1)

    def _rows(self):
        written = self.page.evaluate("written")
        count = int(self.page.evaluate("API.cmi.interactions._count"))
        fields = ("id", "student_response", "result")
        return [tuple(written[f"cmi.interactions.{n}.{f}"] for f in fields) for n in range(count)]

    def interactions(self):
        """The ID, response and result of each first try that was written in this session."""
        return [row for row in self._rows() if not row[0].startswith("summary-")]

    def summary(self):
        """The responses of the summary, which must come before every first try."""
        rows = self._rows()
        assert rows == sorted(rows, key=lambda row: not row[0].startswith("summary-"))
        return [response for name, response, _ in rows if name.startswith("summary-")]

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
