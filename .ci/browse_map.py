"""Save routes as .html, and use each page in Chromium. No request leaves this machine.

Usage: python .ci/browse_map.py [FOLDER]

The pages and their screenshots are kept in FOLDER, if one is given.
"""

import io
import re
import shutil
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import pandas as pd
from PIL import Image
from playwright.sync_api import Browser, Locator, Page, Route, expect, sync_playwright

import paco_nb as paco

WINDOW = {"width": 1280, "height": 720}
PHONE = {"width": 390, "height": 760}
NO_NETWORK = ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]
TILE_HOST = "https://tile.openstreetmap.org"
PIXELS = 3  # of error in a marker's position
HOSTILE = [
    "</script><script>window.ran = 1</script>",
    "<img src=x onerror='window.ran = 1'>",
    "`${window.ran = 1}` \\ \" ' &amp;",
    "{{ 7 * 7 }} {% raw %} <!--<script>",
]
IS_DRAWN = """() => {
    const canvas = document.querySelector("#map canvas");
    return canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
}"""


@contextmanager
def opened(browser: Browser, result: paco.Result, path: Path, window: dict = WINDOW, link: str = "") -> Iterator[Page]:
    """The result's page, from a file. It must ask for nothing else."""
    result.save(path)
    asked, errors = [], []

    def refuse(route: Route) -> None:
        asked.append(route.request.url)
        route.abort()

    with browser.new_page(viewport=window, offline=True) as page:
        page.route(lambda url: not url.startswith(path.as_uri()), refuse)
        page.on("pageerror", lambda error: errors.append(error.message))
        page.goto(path.as_uri() + link)
        page.wait_for_function(IS_DRAWN)
        page.screenshot(path=path.with_suffix(".png"))
        yield page
        assert page.evaluate("window.ran") is None, "a name ran as code"
    assert not errors and not asked, (errors, asked)


def stop(page: Page, name: str) -> Locator:
    return page.get_by_title(name, exact=True)


def listed(page: Page, name: str) -> Locator:
    return page.locator("li", has=page.locator(".name", has_text=name))


def position(page: Page, name: str) -> np.ndarray:
    """Where a stop's marker is on the screen. It is read in one step, since each move makes new markers."""
    find = "name => [...document.querySelectorAll('.stop *')].find(mark => mark.title == name).getBoundingClientRect()"
    box = page.evaluate(find, name)
    return np.array([box["x"], box["y"]])


@contextmanager
def moving(page: Page) -> Iterator[None]:
    """Wait until the move that is made inside is over."""
    page.evaluate("window.moved = false; void map.once('moveend', () => window.moved = true)")
    yield
    page.wait_for_function("window.moved")


def pan_and_zoom(page: Page, one: str, other: str) -> None:
    """Zooming out must halve the distance between two stops, and a drag must take them along."""
    apart = position(page, one) - position(page, other)
    with moving(page):
        page.get_by_role("button", name="Zoom out").click()
    assert np.abs(apart).max() > 20 * PIXELS
    assert np.allclose(position(page, one) - position(page, other), apart / 2, atol=PIXELS), "it did not zoom"

    before = position(page, one)
    page.evaluate("map.options.inertia = false")  # so that the map stops where the mouse does
    with moving(page):
        page.mouse.move(100, 300)
        page.mouse.down()
        page.mouse.move(180, 260, steps=5)
        page.mouse.up()
    assert np.allclose(position(page, one) - before, (80, -40), atol=PIXELS), "it did not pan"


def popup_of(page: Page, name: str) -> Locator:
    stop(page, name).click()
    expect(page.locator(".leaflet-popup-content b")).to_have_text([name])
    return page.locator(".leaflet-popup-content")


def a_day_on_the_globe(browser: Browser, folder: Path) -> None:
    """Names, titles and cells stay text, wherever they are shown."""
    names = ["Depot", *HOSTILE, "Too far"]
    lat, lon = [51.5, 51.55, 51.46, 51.55, 51.46, 51.3], [-0.12, -0.2, -0.22, -0.02, -0.03, -0.12]
    table = pd.DataFrame({"name": names, "lat": lat, "lon": lon, HOSTILE[1]: HOSTILE[0]})
    problem = paco.load(table, windows={1: "09:00-10:00"}, speed=30, prizes=[1] * 6)
    problem.name = "</title>" + HOSTILE[1]
    result = paco.solve(problem, depart="08:00", budget=30, salesmen=2, progress=False)

    with opened(browser, result, folder / "day.html") as page:
        assert page.title().startswith(problem.name)
        expect(page.locator("h1")).to_contain_text(problem.name)
        pan_and_zoom(page, names[1], names[4])
        for name in HOSTILE:
            popup = popup_of(page, name)
            row = result.to_frame().set_index("name").loc[name]
            expect(popup).to_contain_text(f"route {row['route']}, visit {row['order'] - 1}: arrival {row['arrival']}")
            expect(listed(page, name)).to_contain_text(f"{HOSTILE[1]}: {HOSTILE[0]}")
            page.get_by_role("button", name="Close popup").click()
        expect(popup_of(page, "Too far")).to_contain_text("skipped")


def dispatched(visits: int, drivers: int) -> paco.Result:
    """A day in a town, whose customers crowd the centre. The first two share an address, and the third opens late."""
    rng = np.random.default_rng(0)
    places = np.round((51.5, -0.12) + 0.04 * rng.normal(size=(visits + 1, 2)) * rng.random((visits + 1, 1)), 5)
    places[2] = places[1]
    names = ["Depot", *(f"Café {number:03}" for number in range(1, visits + 1))]
    table = pd.DataFrame({"name": names, "lat": places[:, 0], "lon": places[:, 1]})
    table["phone"] = [f"020 7946 0{number:03}" for number in range(visits + 1)]
    problem = paco.load(table, windows={3: "15:00-16:00"}, service="15min", speed=20)
    crew = [{"name": f"Driver {k + 1}", "break_hours": "10:00-11:00", "break_length": "30min"} for k in range(drivers)]
    return paco.solve(problem, depart="08:00", salesmen=crew, aim="longest", iterations=20, seed=0, progress=False)


def covered(page: Page) -> list[str]:
    """The markers that a click in their middle would miss."""
    return page.evaluate("""() => [...document.querySelectorAll(".stop button")].filter(mark => {
        const box = mark.getBoundingClientRect();
        return document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2) != mark;
    }).map(mark => mark.title)""")


def lists_beside_the_map(browser: Browser, folder: Path) -> None:
    result = dispatched(60, 4)
    table = result.to_frame()
    late = table.set_index("name").loc["Café 003"]
    for size, window in {"laptop": WINDOW, "phone": PHONE}.items():
        with opened(browser, result, folder / f"{size}.html", window) as page:
            expect(page.locator(".stop")).to_have_count(61)
            assert not covered(page), covered(page)
            assert page.evaluate("document.documentElement.scrollWidth") == window["width"]
            for section, (_, rows) in zip(page.locator("section").all(), table.groupby("route"), strict=True):
                numbered = [f"{number or '★'}{name}" for number, name in enumerate(rows["name"])]
                expect(section.locator(".name")).to_have_text(numbered)
                expect(section).to_contain_text(f"break {rows['break'].dropna().item()}")
                expect(section.locator("li").last).to_contain_text(f"return {rows['home'].iloc[-1]}")

            page.get_by_label("Find a stop").fill("cafe 003")
            expect(page.locator("li")).to_have_count(1)
            for words in "hours 15:00–16:00", f"wait {late['wait_min']} min", f"departure {late['departure']}":
                expect(page.locator("li")).to_contain_text(words)
            expect(page.get_by_role("link", name="020 7946 0003")).to_have_attribute("href", "tel:02079460003")
            goal = re.compile(f"destination={late['lat']}%2C{late['lon']}$")
            expect(page.get_by_role("link", name="Navigate to Café 003")).to_have_attribute("href", goal)
            page.locator("li .name").click()
            expect(page.locator(".leaflet-popup-content b")).to_have_text("Café 003")
            expect(page.locator(".leaflet-popup")).to_be_in_viewport(ratio=1)

            stop(page, "Café 002").press("Enter")
            expect(page.locator(".leaflet-popup-content b")).to_have_text("Café 002")
            expect(page.locator("li[aria-current]")).to_contain_text("Café 002")
            expect(page.locator("li[aria-current]")).to_be_in_viewport()
            expect(page.locator("li[aria-current] .name")).to_be_focused()
            page.screenshot(path=folder / f"{size} pop-up.png")
            page.keyboard.press("Escape")
            expect(page.locator(".leaflet-popup")).to_have_count(0)

    with opened(browser, result, folder / "print.html") as page:
        page.get_by_label("Find a stop").fill("003")
        printed = page.pdf(path=folder / "print.pdf")
        assert len(re.findall(rb"/Type /Page\b", printed)) == len(result.routes), "not one route to a page"


def a_link_to_one_route(browser: Browser, folder: Path) -> None:
    result = dispatched(60, 4)
    with opened(browser, result, folder / "driver.html", PHONE, "#route=2") as page:
        expect(page.locator("h2")).to_have_text(["Driver 2"])
        names = [result.problem.names[city] for city in result.routes[1]]
        assert [mark.get_attribute("title") for mark in page.locator(".stop button").all()] == names
        spread = np.ptp([position(page, name) for name in names], axis=0)
        assert spread.max() > 0.6 * PHONE["width"], "the route does not fill the map"
        page.get_by_role("link", name="All routes").click()
        page.get_by_label("Find a stop").fill(names[1])
        page.get_by_role("link", name="Driver 3").click()
        expect(page.locator("h2:visible")).to_have_text(["Driver 3"])


def an_end_and_a_day_off(browser: Browser, folder: Path) -> None:
    """An end is no visit, and someone with no stops sees nobody else's."""
    table = pd.DataFrame({"name": ["Yard", "Łukasz Weiß", "Flat", "Far"], "x": [0, 1, 2, 90], "y": 0})
    crew = [{"name": "Ann", "start": "Yard", "end": "Flat"}, {"name": "Bo", "start": "Far"}]
    result = paco.solve(table.assign(phone="+44 (0)20 7946 0000"), salesmen=crew, progress=False)
    with opened(browser, result, folder / "ends.html") as page:
        expect(page.locator("section")).to_contain_text("1 visit;")
        expect(page.locator("li .badge")).to_have_text(["★", "1", "end"])
        page.get_by_label("Find a stop").fill("lukasz weiss")
        expect(page.locator("li a")).to_have_attribute("href", "tel:+442079460000")
        page.evaluate("location.hash = 'route=2'")
        expect(page.get_by_text("There are no stops for Bo.")).to_be_visible()
        expect(page.locator("li, .stop")).to_have_count(0)


def many_drivers(browser: Browser, folder: Path) -> None:
    """Each has a colour and a place in the key. Where stops are mere dots, arrows point along the routes."""
    result = dispatched(130, 13)
    with opened(browser, result, folder / "many.html", PHONE) as page:
        colours = page.locator("nav a").evaluate_all("links => links.map(a => getComputedStyle(a).borderLeftColor)")
        assert len(set(colours)) == 13, colours
        expect(page.locator(".stop")).to_have_count(1)
        heads = page.evaluate("marks.getLayers().filter(mark => mark instanceof L.Polygon).map(m => m.getLatLngs())")
        assert len(heads) == 13 and all(heads), "a route has no arrow"
        left, tip, right = np.array([(point["lat"], point["lng"]) for point in heads[0][0][0]])
        first_leg = np.diff(result.problem.coords[result.routes[0][:2]], axis=0)[0]
        assert (tip - (left + right) / 2) @ first_leg > 0, "an arrow points backwards"


@contextmanager
def served(answer) -> Iterator[str]:
    """The address of a server on loopback. `answer` gives a status and a body for a path and its headers."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self) -> None:
            status, body = answer(self.path, self.headers)
            self.send_response(status)
            self.send_header("Referrer-Policy", "no-referrer")  # as some hosts do
            self.end_headers()
            self.wfile.write(body)

        def log_message(self, *_: object) -> None:
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}"
        server.shutdown()


def tiles_by_the_policy(browser: Browser, folder: Path) -> None:
    """A stand-in for OpenStreetMap hears nothing from a file, and gets a Referer from a page on a server."""
    result, path = dispatched(5, 1), folder / "tiles.html"
    result.save(path)
    picture = io.BytesIO()
    Image.new("RGB", (256, 256), "honeydew").save(picture, "png")
    asked, replies = [], [(200, picture.getvalue())]

    def tile(where: str, headers: dict) -> tuple[int, bytes]:
        asked.append((tuple(map(int, re.findall(r"\d+", where))), headers["Referer"]))
        return replies[-1]

    with served(tile) as tile_host, served(lambda *_: (200, path.read_bytes())) as site, browser.new_page() as page:
        path.write_text(path.read_text(encoding="utf-8").replace(TILE_HOST, tile_host), encoding="utf-8")
        page.goto(path.as_uri(), wait_until="networkidle")
        expect(page.locator("#why")).to_contain_text("opened from a file")
        expect(page.locator(".leaflet-control-scale")).to_be_visible()
        assert not asked, asked

        page.goto(f"{site}/private/day.html", wait_until="networkidle")
        expect(page.locator("#why")).to_be_empty()
        expect(page.get_by_role("link", name="OpenStreetMap")).to_be_visible()
        assert {referer for _, referer in asked} == {site + "/"}, asked
        assert any(tile == tile_of(*result.problem.coords[0], tile[0]) for tile, _ in asked), "none is under the start"

        replies.append((403, b""))
        page.goto(f"{site}/again.html")
        expect(page.locator("#why")).to_contain_text("No streets came from OpenStreetMap")
        popup_of(page, "Café 004")


def tile_of(lat: float, lon: float, zoom: int) -> tuple[int, int, int]:
    """The tile that holds a point, in the Web Mercator projection."""
    east = (lon + 180) / 360
    south = (1 - np.arcsinh(np.tan(np.radians(lat))) / np.pi) / 2
    return zoom, int(east * 2**zoom), int(south * 2**zoom)


def plain_routes_on_a_plane(browser: Browser, folder: Path) -> None:
    corners = paco.Problem.from_coords(1e9 + np.array([(0, 0), (4, 0), (4, 3), (0, 3)]), names=HOSTILE)
    matrix = paco.Problem.from_matrix(corners.distances(), HOSTILE)
    for problem in (corners, matrix):
        result = paco.solve(problem, "exact", progress=False)
        with opened(browser, result, folder / f"{problem.metric}.html") as page:
            first, *others = (position(page, name) for name in HOSTILE)
            apart = np.linalg.norm(others - first, axis=1)
            assert np.allclose(apart / apart[0], [1, 5 / 4, 3 / 4], atol=0.01), "the rectangle is out of shape"
            pan_and_zoom(page, HOSTILE[0], HOSTILE[2])
            popup_of(page, HOSTILE[0])


def a_named_crew(browser: Browser, folder: Path) -> None:
    """Each salesman's name is in the key and the pop-ups as text, and each home has its star."""
    points = [(10 * home, north) for north in (0, 5) for home in range(len(HOSTILE))]
    crew = [{"name": name, "start": home} for home, name in enumerate(HOSTILE)]
    result = paco.solve(paco.Problem.from_coords(points), salesmen=crew, progress=False)
    with opened(browser, result, folder / "crew.html") as page:
        expect(page.locator("nav a")).to_have_text(HOSTILE)
        expect(page.locator(".stop", has_text="★")).to_have_count(len(HOSTILE))
        expect(popup_of(page, "stop 5")).to_contain_text(HOSTILE[1])


def one_stop(browser: Browser, folder: Path) -> None:
    path = folder / "lone.html"
    paco.solve(paco.Problem.from_coords([(1, 2)]), progress=False).save(path)
    with browser.new_page(offline=True) as page:
        page.goto(path.as_uri())
        popup_of(page, "stop 0")


def a_large_route(browser: Browser, folder: Path) -> None:
    """With 100,000 stops, there are no markers to slow the page until one zooms in."""
    result = paco.solve(np.random.default_rng(0).random((100_000, 2)), time_limit=0, progress=False)
    with opened(browser, result, folder / "large.html") as page:
        hint = page.get_by_text("Zoom in to see")
        expect(hint).to_be_visible()
        assert page.locator(".stop").count() <= 1
        for _ in range(6):
            with moving(page):
                page.get_by_role("button", name="Zoom in").click()
        expect(hint).to_be_hidden()
        assert page.locator(".stop").count() > 10
        name = page.locator(".stop button").last.get_attribute("title")
        popup_of(page, name)
        expect(page.locator("li[aria-current]")).to_contain_text(name)
        assert page.locator("li").count() <= 1001


CHECKS = [
    a_day_on_the_globe,
    lists_beside_the_map,
    a_link_to_one_route,
    an_end_and_a_day_off,
    many_drivers,
    tiles_by_the_policy,
    plain_routes_on_a_plane,
    a_named_crew,
    one_stop,
    a_large_route,
]


def main() -> None:
    chromium = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
    if chromium is None:
        sys.exit("error: Chromium is not on the PATH")
    with TemporaryDirectory() as temporary, sync_playwright() as playwright:
        folder = Path(sys.argv[1] if len(sys.argv) > 1 else temporary).resolve()
        browser = playwright.chromium.launch(executable_path=chromium, args=NO_NETWORK)
        for check in CHECKS:
            check(browser, folder)
            print(f"ok: {check.__name__}", flush=True)


if __name__ == "__main__":
    main()
