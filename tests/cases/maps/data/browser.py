"""Drives Chromium over a pipe, with its DevTools protocol. Only local files are opened."""
import base64
import json
import os
import pathlib
import subprocess
import tempfile

FLAGS = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
         "--disable-background-networking", "--disable-component-update", "--remote-debugging-pipe",
         "--host-resolver-rules=MAP * ~NOTFOUND", "--hide-scrollbars"]


class Browser:
    def __init__(self, width=1280, height=900, scale=1):
        commands, self.to_browser = os.pipe()
        self.from_browser, answers = os.pipe()
        self.profile = tempfile.TemporaryDirectory(dir=".", ignore_cleanup_errors=True)
        flags = [*FLAGS, "--user-data-dir=" + self.profile.name] + ["--no-sandbox"] * (os.geteuid() == 0)
        # Chromium reads descriptor 3 and writes descriptor 4.
        self.process = subprocess.Popen(["sh", "-c", 'exec chromium "$@" 3<&0 4>&1 </dev/null >&2', "sh", *flags],
                                        stdin=commands, stdout=answers, stderr=subprocess.DEVNULL)
        os.close(commands)
        os.close(answers)
        self.unread, self.events, self.last_id, self.session = b"", [], 0, {}
        target = self.call("Target.createTarget", url="about:blank")
        self.session = self.call("Target.attachToTarget", flatten=True, **target)
        for domain in "Page", "Runtime", "Log", "Network":
            self.call(domain + ".enable")
        self.call("Emulation.setDeviceMetricsOverride", width=width, height=height, deviceScaleFactor=scale, mobile=False)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        os.close(self.to_browser)
        self.process.wait()
        self.profile.cleanup()

    def receive(self):
        while b"\0" not in self.unread:
            more = os.read(self.from_browser, 1 << 20)
            assert more, "Chromium ended"
            self.unread += more
        message, self.unread = self.unread.split(b"\0", 1)
        self.events.append(json.loads(message))
        return self.events[-1]

    def call(self, method, **parameters):
        self.last_id += 1
        message = {"id": self.last_id, "method": method, "params": parameters, **self.session}
        os.write(self.to_browser, json.dumps(message).encode() + b"\0")
        while (answer := self.receive()).get("id") != self.last_id:
            pass
        assert "error" not in answer, answer
        return answer["result"]

    def seen(self, *methods):
        return [event["params"] for event in self.events if event.get("method") in methods]

    def open(self, path):
        self.events = []
        self.call("Page.navigate", url=pathlib.Path(path).resolve().as_uri())
        while not self.seen("Page.loadEventFired"):
            self.receive()
        self.check()

    def check(self):
        """The page has raised no error, opened no alert, and asked for nothing but itself."""
        assert not (trouble := self.seen("Runtime.exceptionThrown", "Log.entryAdded", "Page.javascriptDialogOpening")), trouble
        assert len(self.seen("Network.requestWillBeSent")) == 1

    def run(self, expression):
        answer = self.call("Runtime.evaluate", expression=expression, returnByValue=True, awaitPromise=True)
        assert "exceptionDetails" not in answer, answer
        return answer["result"].get("value")

    def each(self, selector, expression):
        return self.run(f"[...document.querySelectorAll({json.dumps(selector)})].map((e) => {expression})")

    def texts(self, selector):
        return self.each(selector, "e.textContent")

    def rows(self, selector):
        return self.each(selector + " tbody tr", "[...e.cells].map((cell) => cell.textContent)")

    def boxes(self, selector):
        """By the first line of each element's title."""
        return dict(self.each(selector, "[e.title.split('\\n')[0], e.getBoundingClientRect().toJSON()]"))

    def click(self, selector, text=""):
        """With the mouse, on the first such element whose text starts so."""
        x, y = self.run(f"""{{
            const all = [...document.querySelectorAll({json.dumps(selector)})];
            const element = all.find((e) => e.textContent.startsWith({json.dumps(text)}));
            element.scrollIntoView({{block: "center"}});
            const box = element.getClientRects()[0];
            [box.x + Math.min(box.width / 2, 10), box.y + box.height / 2]; }}""")
        for kind in "mousePressed", "mouseReleased":
            self.call("Input.dispatchMouseEvent", type=kind, x=x, y=y, button="left", clickCount=1)

    def press(self, key, code=0):
        for kind in "keyDown", "keyUp":
            self.call("Input.dispatchKeyEvent", type=kind, key=key, windowsVirtualKeyCode=code)

    def search(self, selector, text):
        self.run(f"document.querySelector({json.dumps(selector + ' input')}).select()")
        self.call("Input.insertText", text=text)
        return self.rows(selector)

    def save_picture(self, path, **clip):
        clip = {"x": 0, "y": 0, "scale": 1, "width": self.run("innerWidth"),
                "height": self.run("document.documentElement.scrollHeight"), **clip}
        picture = self.call("Page.captureScreenshot", captureBeyondViewport=True, clip=clip)
        pathlib.Path(path).write_bytes(base64.b64decode(picture["data"]))
