"""Open the built site in Chromium, as a reader would, and list what is wrong with it.

Usage: python .ci/browse.py _proc/_docs

Each check must also find a fault that is planted in the browser's copy of a page, so that none passes by being blind.
"""

import re
import shutil
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from playwright.sync_api import Browser, Page, Route, expect, sync_playwright
from playwright.sync_api import Error as BrowserError

LAPTOP = {"width": 1366, "height": 768}
PHONE = {"width": 390, "height": 800}
PATIENCE = 10_000  # milliseconds to wait for what should happen
CHAPTER = "transition.html"  # it has sliders and exercises
BACKSTAGE = ("internals/", "checks/")  # their prose may spell a symbol as the code does

# For each search, the pages of which one must come first.
SEARCHES = {
    "time window": ["guide/plan_a_day", "conditions"],
    "time format": ["reference/files"],
    "html map": ["guide/plan_a_day"],
    "S_P": ["pheromone_tour"],
    "2-opt": ["two_opt"],
    "install": ["index"],
    "pheromone": ["pheromone_tour"],
    "Lin-Kernighan": ["lin_kernighan"],
    "precedence": ["guide/plan_a_day"],
    "generalized TSP": ["sets", "guide/one_of_each"],
    "vehicle routing": ["guide/plan_a_day", "guide/how_to"],
    "distance matrix": ["guide/how_to"],
    "lower bound": ["bound"],
    "time_limit": ["reference/solving"],
    "convergence": ["convergence"],
}

OPEN_FOLDS = "document.querySelectorAll('main details').forEach(fold => fold.open = true)"
LOOK_OVER = r"""symbolsToo => {
    const main = document.querySelector("main");
    const all = selector => [...main.querySelectorAll(selector)];
    const quote = part => part.textContent.trim().replace(/\s+/g, " ").slice(0, 60);
    const faults = [];

    const edge = main.getBoundingClientRect().right + 2;
    for (const box of all("pre, div, p, table, math[display=block]")) {
        const scrolls = getComputedStyle(box).overflowX != "visible" && box.scrollWidth > box.clientWidth + 2;
        if (scrolls || box.getBoundingClientRect().right > edge) faults.push(`clipped: ${quote(box)}`);
    }
    for (const image of all("img")) {
        if (!image.alt.trim()) faults.push(`no alt text: ${image.src.slice(-40)}`);
        if (!image.naturalWidth) faults.push(`broken image: ${image.src.slice(-40)}`);
    }

    // Pandoc leaves a formula that it cannot read in a span, and one that it did not notice in the prose.
    for (const part of all("span.math, merror")) faults.push(`unrendered maths: ${quote(part)}`);
    const prose = main.cloneNode(true);
    prose.querySelectorAll("pre, code, script, style, math, .math").forEach(part => part.remove());
    const tex = /\$[^$\s][^$\n]*\$|\\[a-z]{2,}/g;
    const symbols = /(?<![\p{L}\d_])\p{L}[_^][\p{L}\d{]+/gu;
    for (const pattern of symbolsToo ? [tex, symbols] : [tex]) {
        for (const raw of prose.textContent.match(pattern) ?? []) faults.push(`unrendered maths: ${raw}`);
    }
    return faults;
}"""

# For each fault of a page: the words that report it, and HTML that causes it.
PLANTED = [
    ("clipped", "<pre style='white-space: pre; overflow: auto'>" + "wide " * 80 + "</pre>"),
    ("clipped", "<table style='width: 1300px'><tr><td>wide</td></tr></table>"),
    ("no alt text", "<img src='guide/trail.gif'>"),
    ("broken image", "<img src='data:,' alt='nothing'>"),
    ("unrendered maths", r"<span class='math inline'>$\unknown$</span>"),
    ("unrendered maths", r"<p>$\tau $</p>"),
    ("unrendered maths", "<p>L_P</p>"),
    ("another host", "<link rel='stylesheet' href='{other_host}planted.css'>"),
    ("missing file", "<link rel='stylesheet' href='planted.css'>"),
    ("script error", "<script>planted()</script>"),
    ("too wide for a phone", "<div style='width: 600px'>wide</div>"),
]
DEAD_SLIDERS = "<script>document.querySelectorAll('.explore input').forEach(input => input.oninput = null)</script>"
LOOSE_SOLUTIONS = """<script>
    document.querySelectorAll("details:not(.code-fold) .cell").forEach(cell => cell.closest("details").after(cell))
</script>"""
UNRANKED = """<script>
    addEventListener("load", () => Fuse.prototype.search = function () { return this.entries })
</script>"""
RESTORED_THUMBS = "<script>document.querySelector('.explore input').autocomplete = 'on'</script>"
NO_HELP = "<style>.scroll-hint, .enlarge { display: none }</style>"
LOOSE_FLAGS = "<style>main.content .flag { white-space: normal }</style>"


class QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, *_: object) -> None:
        pass


class Reader:
    """A browser on the site in `folder`, which is served on loopback. No request to another host is sent."""

    def __init__(self, browser: Browser, folder: Path):
        self.browser = browser
        self.folder = folder
        server = ThreadingHTTPServer(("127.0.0.1", 0), partial(QuietHandler, directory=folder))
        threading.Thread(target=server.serve_forever, daemon=True).start()
        self.home = f"http://127.0.0.1:{server.server_port}/"
        self.other_host = f"http://localhost:{server.server_port}/"  # the same server, by another name

    @contextmanager
    def opened(self, name: str, planted: str) -> Iterator[tuple[Page, list[str]]]:
        """The page, with `planted` after its text, and a list that gathers its faults."""
        faults = []

        def refuse(route: Route) -> None:
            faults.append(f"another host: {route.request.url}")
            route.abort()

        def note_missing(response) -> None:
            if response.status >= 400 and not response.url.endswith("favicon.ico"):
                faults.append(f"missing file: {response.url}")

        with self.browser.new_page(viewport=LAPTOP) as page:
            page.set_default_timeout(PATIENCE)
            page.route(lambda url: not url.startswith(self.home), refuse)
            page.on("response", note_missing)
            page.on("pageerror", lambda error: faults.append(f"script error: {error.message}"))
            if planted:
                text = (self.folder / name).read_text(encoding="utf-8").replace("</main>", planted + "</main>")
                page.route(self.home + name, lambda route: route.fulfill(body=text, content_type="text/html"))
            page.goto(self.home + name, timeout=6 * PATIENCE)
            yield page, faults

    def look_over(self, name: str, planted: str = "") -> list[str]:
        """The faults of one page, with every fold open, on a laptop and then on a phone."""
        with self.opened(name, planted) as (page, faults):
            page.evaluate(OPEN_FOLDS)
            faults += page.evaluate(LOOK_OVER, not name.startswith(BACKSTAGE))
            page.set_viewport_size(PHONE)
            page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")
            width = page.evaluate("document.documentElement.scrollWidth")
            if width > PHONE["width"]:
                faults.append(f"too wide for a phone: {width} px")
        return faults

    def move_slider(self, planted: str = "") -> None:
        """The two ends of a slider must show different pictures, in the figure's one image."""
        with self.opened(CHAPTER, planted) as (page, _):
            figure = page.locator("figure:has(.explore)").first
            slider = figure.get_by_role("slider").first
            slider.press("Home")
            before = figure.locator("img").screenshot()
            slider.press("End")
            assert figure.locator("img").screenshot() != before, "the picture did not change"

    def open_solution(self, planted: str = "") -> None:
        """A solution's code must be out of sight until the reader asks for it."""
        with self.opened(CHAPTER, planted) as (page, _):
            solution = page.locator("details", has=page.locator("summary", has_text="Solution")).first
            code = solution.locator(".cell-code").first
            expect(code).to_be_hidden()
            solution.locator("summary").first.click()
            expect(code).to_be_visible()

    def go_back(self, planted: str = "") -> None:
        """After Back, a slider's thumb must be where its label says."""
        with self.opened(CHAPTER, planted) as (page, _):
            slider, label = page.get_by_role("slider").first, page.locator(".explore output").first
            labels = {slider.input_value(): label.inner_text()}
            slider.press("End")
            labels[slider.input_value()] = label.inner_text()
            page.goto(self.home + "index.html")
            page.go_back()
            assert labels.get(slider.input_value()) == label.inner_text(), "the thumb and the label disagree"

    def search(self, planted: str = "") -> None:
        """Each search must put the right page first, and show no TeX."""
        with self.opened(CHAPTER, planted) as (page, _):
            box = page.locator("#quarto-sidebar .aa-Input")
            for query, pages in SEARCHES.items():
                box.fill(query)
                first = page.locator(f"a.search-result-link[href*='q={query}']").first
                address = first.evaluate("link => link.pathname.slice(1)")
                assert address.removesuffix(".html") in pages, f"{query!r} led to {address}"
                assert not re.search(r"\\[a-z]{3}", page.locator(".aa-Panel").inner_text()), f"{query!r} shows TeX"

    def read_on_a_phone(self, planted: str = "") -> None:
        """A table that is cut off must say so, and a small figure must grow when asked."""
        with self.opened("benchmarks/report.html", planted) as (page, _):
            page.set_viewport_size(PHONE)
            cut_off = page.locator("main table").evaluate_all(
                "all => all.filter(t => t.scrollWidth > t.clientWidth + 2)"
            )
            assert cut_off, "no table is cut off, so this tests nothing"
            expect(page.locator(".scroll-hint:visible")).to_have_count(len(cut_off))
            figure = page.locator(".book-figure").first
            figure.get_by_role("button", name="Enlarge").click()
            assert figure.locator("img").bounding_box()["width"] > 2 * PHONE["width"], "the figure did not grow"
            assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]

    def read_flags(self, planted: str = "") -> None:
        with self.opened("reference/command_line.html", planted) as (page, _):
            page.set_viewport_size(PHONE)
            lines = page.locator(".flag").evaluate_all("flags => flags.map(flag => flag.getClientRects().length)")
            assert lines and max(lines) == 1, "a flag is broken over two lines"


def failure(action, planted: str = "") -> str | None:
    """Why one of the reader's actions fails, or None if it works."""
    try:
        action(planted)
    except (AssertionError, BrowserError, FileNotFoundError) as error:
        return str(error).splitlines()[0]
    return None


def site_faults(reader: Reader, names: list[str]) -> Iterator[str]:
    for name in names:
        yield from (f"{name}: {fault}" for fault in dict.fromkeys(reader.look_over(name)))

    already = set(reader.look_over("index.html"))
    for words, planted in PLANTED:
        found = set(reader.look_over("index.html", planted.format(other_host=reader.other_host))) - already
        if not any(fault.startswith(words) for fault in found):
            yield f"the test missed a planted fault: {planted[:60]}"

    actions = {
        reader.move_slider: DEAD_SLIDERS,
        reader.go_back: RESTORED_THUMBS,
        reader.open_solution: LOOSE_SOLUTIONS,
        reader.search: UNRANKED,
        reader.read_on_a_phone: NO_HELP,
        reader.read_flags: LOOSE_FLAGS,
    }
    for action, planted in actions.items():
        if reason := failure(action):
            yield f"{action.__name__}: {reason}"
        elif not failure(action, planted):
            yield f"the test missed a planted fault in {action.__name__}"


def main() -> None:
    if len(sys.argv) != 2 or not Path(sys.argv[1], "index.html").is_file():
        sys.exit("error: give the folder of a built site, such as _proc/_docs")
    chromium = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
    if chromium is None:
        sys.exit("error: Chromium is not on the PATH")
    folder = Path(sys.argv[1])
    names = sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*.html"))
    count = 0
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=["--disable-background-networking"])
        for fault in site_faults(Reader(browser, folder), names):
            print(fault, flush=True)
            count += 1
    print(f"{len(names)} pages, {count} faults")
    sys.exit(count > 0)


if __name__ == "__main__":
    main()
