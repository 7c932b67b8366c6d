"""Loads the report.html of each given folder in headless Chromium, at desktop, phone and paper width."""

import json
import os
import shutil
import sys
from pathlib import Path

from selenium import webdriver
from selenium.webdriver.chrome.service import Service

# Width, height and CSS medium. The paper is A4 less its margins.
SCREENS = {"desktop": (1280, 800, "screen"), "phone": (390, 844, "screen"), "paper": (718, 1046, "print")}

LAYOUT_FAULTS = """
const faults = [];
const answer = document.querySelector('header .answer');
if (!answer || answer.getBoundingClientRect().bottom > innerHeight) faults.push('no answer on the first screen');
const page = document.documentElement;
if (page.scrollWidth > page.clientWidth) faults.push('the page scrolls sideways');
if (!document.querySelector('figure svg')) faults.push('there is no figure');
for (const link of document.querySelectorAll('a[href^="#"]')) {
  if (!document.getElementById(link.hash.slice(1))) faults.push('the link ' + link.hash + ' leads nowhere');
}
for (const math of document.querySelectorAll('math')) {
  if (!(math instanceof MathMLElement) || math.querySelector('mtext')) {
    faults.push('a formula is not set: ' + math.textContent);
  }
}
for (const formula of document.querySelectorAll('.formula')) {
  if (matchMedia('print').matches && formula.scrollWidth > formula.clientWidth + 1) {
    faults.push('the paper cuts off the formula ' + formula.textContent);
  }
}
for (const svg of document.querySelectorAll('figure svg')) {
  const frame = svg.getBoundingClientRect();
  for (const text of svg.querySelectorAll('text')) {
    const box = text.getBoundingClientRect();
    if (box.left < frame.left - 1 || box.right > frame.right + 1
        || box.top < frame.top - 1 || box.bottom > frame.bottom + 1) {
      faults.push('a figure cuts off the text ' + text.textContent);
    }
  }
}
return faults;
"""


def start_browser():
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    for flag in ("headless", "disable-gpu", "disable-quic", "no-first-run", "disable-background-networking",
                 "disable-component-update", "disable-sync", "disable-dev-shm-usage"):
        options.add_argument("--" + flag)
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")  # Chromium does not start as root with it
    options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
    return webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)


def requests(browser):
    events = (json.loads(entry["message"])["message"] for entry in browser.get_log("performance"))
    return [event["params"]["request"]["url"] for event in events if event["method"] == "Network.requestWillBeSent"]


def faults(browser, page, width, height, medium):
    browser.execute_cdp_cmd("Emulation.setEmulatedMedia", {"media": medium})
    browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride",
                            {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False})
    browser.get("about:blank")
    requests(browser)  # empties the log
    browser.get(page.resolve(strict=True).as_uri())
    # The first request is for the page itself.
    found = ["it requests " + url for url in requests(browser)[1:] if not url.startswith("data:")]
    found += ["it logs " + entry["message"] for entry in browser.get_log("browser")]
    return found + browser.execute_script(LAYOUT_FAULTS)


def main(folders):
    failed = False
    with start_browser() as browser:
        for folder in folders:
            for screen, size in SCREENS.items():
                found = faults(browser, Path(folder, "report.html"), *size)
                failed = failed or bool(found)
                print(f"{folder}, {screen}: " + ("; ".join(found) or "no request, no error, nothing cut off"))
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
