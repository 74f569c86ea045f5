"""WebKit, the engine of Safari: WebKitGTK's MiniBrowser, driven by Selenium on a virtual screen."""

import os
import shutil
import subprocess
from contextlib import contextmanager
from typing import NamedTuple

from selenium import webdriver

from support import reference


class WebKit(NamedTuple):
    driver: webdriver.WebKitGTK

    def open(self, address, width, height):
        """Show a page in a frame of this size, since the window cannot be made as narrow as a phone."""
        self.driver.get("about:blank")
        self.driver.execute_async_script(
            """const [src, width, height, onload] = arguments;
            const frame = Object.assign(document.createElement("iframe"), { src, width, height });
            frame.onload = () => onload();
            frame.style.border = document.body.style.margin = 0;
            document.body.append(frame);""",
            address,
            width,
            height,
        )
        self.driver.switch_to.frame(0)
        self.evaluate("() => document.body.offsetWidth && document.fonts.ready.then(() => null)")

    @contextmanager
    def _outside_the_frame(self):
        self.driver.switch_to.default_content()
        yield
        self.driver.switch_to.frame(0)

    def resize(self, width):
        with self._outside_the_frame():
            self.evaluate(f"() => document.querySelector('iframe').width = {width}")

    def screenshot(self):
        with self._outside_the_frame():
            return self.driver.get_screenshot_as_png()

    def evaluate(self, function):
        return self.driver.execute_script(f"return ({function})()")


@contextmanager
def _virtual_screen():
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1500x1300x24", "-nolisten", "tcp"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as screen:
        try:
            yield f":{screen.stdout.readline().strip()}"
        finally:
            screen.terminate()


@contextmanager
def webkit():
    program = shutil.which("WebKitWebDriver")
    if not (program and shutil.which("Xvfb")):
        reference.missing("needs WebKit: apt install webkit2gtk-driver xvfb")
    with _virtual_screen() as display:
        # A virtual screen has no graphics card, and to imitate one is slow.
        settings = os.environ | {"DISPLAY": display, "WEBKIT_DISABLE_COMPOSITING_MODE": "1"}
        service = webdriver.WebKitGTKService(program, env=settings, log_output=subprocess.DEVNULL)
        with webdriver.WebKitGTK(options=webdriver.WebKitGTKOptions(), service=service) as driver:
            driver.set_window_size(1480, 1280)
            yield WebKit(driver)
