"""Drives replay pages in headless Chromium. The folder holds N.html and N.txt for each cell N of results/cells.csv."""

import csv
import re
import sys
from decimal import Decimal
from pathlib import Path

from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.common.by import By

from check_page import requests, start_browser

DESKTOP, PHONE = (1280, 800), (360, 740)

# The page's timers fire when the check calls tick(), so nothing depends on how fast the machine is.
MANUAL_CLOCK = """
const timers = new Map();
let lastTimer = 0;
window.setTimeout = action => (timers.set(++lastTimer, action), lastTimer);
window.clearTimeout = id => timers.delete(id);
window.tick = () => [...timers].forEach(([id, action]) => (timers.delete(id), action()));
"""

SHOWN = """
const all = selector => [...document.querySelectorAll(selector)];
return {
  t: document.getElementById('t').textContent.replaceAll(',', ''),
  index: Number(document.getElementById('scrub').value),
  story: document.getElementById('story').textContent,
  table: all('#rows tr').map(row => [row.dataset.trail, row.cells[1].textContent, row.cells[2].textContent]),
  widths: Object.fromEntries(all('#trails path').map(line => [line.dataset.trail, Number(line.getAttribute('stroke-width'))])),
};
"""

LAYOUT_FAULTS = """
const faults = [];
if (document.documentElement.scrollWidth > document.documentElement.clientWidth) faults.push('it scrolls sideways');
for (const picture of document.querySelectorAll('svg')) {
  if (/NaN|undefined|Infinity/.test(picture.innerHTML)) faults.push(picture.id + ' has a number that is none');
  const frame = picture.getBoundingClientRect();
  for (const text of picture.querySelectorAll('text')) {
    const box = text.getBoundingClientRect();
    if (box.left < frame.left - 1 || box.right > frame.right + 1) faults.push('it cuts off ' + text.textContent);
  }
}
return faults;
"""


class Fault(Exception):
    pass


def expect(actual, wanted, what):
    if actual != wanted:
        raise Fault(f"{what}: {actual!r}, and not {wanted!r}")


class Text:
    """What the text replay prints: each iteration's trails as {name: (value, on s*)}, t* and the witnesses."""

    def __init__(self, path):
        text = path.read_text(encoding="utf-8")
        self.trails = {
            int(t): {name: (value, bool(star)) for star, name, value in re.findall(r"(\*?)(\S+):(\S+)", listed)}
            for t, listed in re.findall(r"^ *(\d+) .*\n((?: {10}\S+:.*\n)+)", text, re.M)}
        self.t_star = next((int(t) for t in re.findall(r"^t_star (\d+)", text, re.M)), None)
        self.witnesses = re.findall(r"^witness: (\S+) violated at t = (\d+)", text, re.M)


class Player:
    def __init__(self, browser, page, screen):
        self.browser = browser
        browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride",
                                {"width": screen[0], "height": screen[1], "deviceScaleFactor": 1, "mobile": False})
        browser.get("about:blank")
        requests(browser)  # empties the log
        browser.get(page.resolve(strict=True).as_uri())
        browser.execute_script("document.getElementById('table').open = true")

    def find(self, selector):
        return self.browser.find_element(By.CSS_SELECTOR, selector)

    def press(self, *keys):
        ActionChains(self.browser, duration=0).send_keys(*keys).perform()

    def tick(self, times):
        self.browser.execute_script("for (let left = arguments[0]; left > 0; left--) tick()", times)

    def shown(self):
        return self.browser.execute_script(SHOWN)

    def expect_silence(self):
        # The first request is for the page itself.
        expect([url for url in requests(self.browser)[1:] if not url.startswith("data:")], [], "requests")
        expect([entry["message"] for entry in self.browser.get_log("browser")], [], "log")
        expect(self.browser.execute_script(LAYOUT_FAULTS), [], "layout")


def expect_trails(player, text):
    """The table has the printed trails digit for digit, and the lines' widths are linear in them."""
    shown = player.shown()
    printed = text.trails[int(shown["t"])]
    expect({name: (value, "s*" in on) for name, value, on in shown["table"]}, printed, f"trails at t = {shown['t']}")
    expect(shown["widths"].keys(), printed.keys(), "lines")
    points = sorted((Decimal(printed[name][0]), width) for name, width in shown["widths"].items())
    (low, thinnest), (high, thickest) = points[0], points[-1]
    if high > 2 * low:
        expect(thickest > thinnest, True, "the strongest trail is wider than the weakest")
        for value, width in points:
            between = thinnest + (thickest - thinnest) * float((value - low) / (high - low))
            expect(abs(width - between) < 0.01, True, f"width {width} fits trail {value}")
    return shown


def check_playing(player, text):
    player.find("#play").click()
    player.tick(3)
    expect(expect_trails(player, text)["index"], 3, "frame after three ticks")
    player.press(Keys.SPACE)
    player.tick(3)
    expect(player.shown()["index"], 3, "frame after a pause")
    player.press(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_LEFT)
    expect(expect_trails(player, text)["index"], 4, "frame after three steps")
    player.press(Keys.END, Keys.ARROW_LEFT, Keys.SPACE)
    player.tick(3)
    expect(int(expect_trails(player, text)["t"]), max(text.trails), "last iteration")
    expect(player.find("#play").text, "Play", "button at the end")


def check_marks(player, text):
    if text.t_star is not None:
        player.find("#marks .optimum").click()
        index = player.shown()["index"]
        player.find("#scrub").send_keys(Keys.HOME)
        expect(player.shown()["t"], "1", "first iteration")
        player.browser.execute_script("arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new Event('input'))",
                                      player.find("#scrub"), index)
        shown = expect_trails(player, text)
        expect((int(shown["t"]), "t*" in shown["story"]), (text.t_star, True), "iteration scrubbed to")
        player.press("n")
        expect(int(player.shown()["t"]) > text.t_star, True, "the next mark is after t*")
        # Every study here has rho = 0.2 if it finds the optimum, and so t0 = 4.
        player.find("#marks .transition_bound").click()
        expect(int(expect_trails(player, text)["t"]), text.t_star + 4, "t0 of Theorem 2")
        player.find("#marks .floor_bound").click()
        expect("Proposition 4" in expect_trails(player, text)["story"], True, "the story names Proposition 4")
    buttons = player.browser.find_elements(By.CSS_SELECTOR, "#marks [class^=witness]")
    for claim, t in text.witnesses:
        next(button for button in buttons if claim in button.text.split()).click()
        expect(expect_trails(player, text)["t"], t, "witness of " + claim)


def check_study(study, player, text):
    """That each study still shows the hard case that it is there for."""
    expect(text.t_star is None, study == "underflow", "censored")
    if study == "names":
        with open(Path(__file__).parent / "replay/towns.csv", encoding="utf-8") as towns:
            names = [row["name"] for row in csv.DictReader(towns)]
        titles = player.browser.find_elements(By.CSS_SELECTOR, "#scene circle title")
        expect([title.get_attribute("textContent") for title in titles], names, "names on the map")
        expect(all(name in player.find("#rows").text for name in names), True, "names in the table")
        expect(len(player.browser.find_elements(By.CSS_SELECTOR, "script, img")), 2, "scripts and images")
    elif study == "witness":
        expect("proposition-4" in dict(text.witnesses), True, "Proposition 4 has a witness")
    elif study == "astronomical":
        expect(text.t_star > 2**53, True, "t* is past 2^53")
        expect(len(player.browser.find_elements(By.CSS_SELECTOR, "#plot .jump")), 1, "jumps in the plot")
    elif study == "underflow":
        player.press(Keys.END)
        expect(0 < min(Decimal(row[1]) for row in player.shown()["table"]) < Decimal("1e-890"), True, "a tiny trail")
        expect("Thinned to 150 of 901" in player.find("#extent").text, True, "thinning is stated")


def main(folder):
    failed = False
    with open(folder / "results/cells.csv", encoding="utf-8") as table, start_browser() as browser:
        browser.execute_cdp_cmd("Page.addScriptToEvaluateOnNewDocument", {"source": MANUAL_CLOCK})
        for cell in csv.DictReader(table):
            page, text = folder / f"{cell['cell']}.html", Text(folder / f"{cell['cell']}.txt")
            try:
                player = Player(browser, page, DESKTOP)
                check_playing(player, text)
                check_marks(player, text)
                check_study(cell["study"], player, text)
                player.expect_silence()
                player = Player(browser, page, PHONE)
                check_playing(player, text)
                player.expect_silence()
                verdict = "plays, scrubs and shows the printed trails; no request, no error"
            except Fault as fault:
                failed, verdict = True, f"FAILED, {fault}"
            print(f"{cell['study']}, {cell['problem']}: {verdict}")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
