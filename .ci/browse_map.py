"""Save routes as .html, and use each map in Chromium with no network.

Usage: python .ci/browse_map.py [FOLDER]

The pages and their screenshots are kept in FOLDER, if one is given.
"""

import re
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from playwright.sync_api import Browser, Locator, Page, Route, expect, sync_playwright

import paco_nb as paco

WINDOW = {"width": 1000, "height": 700}
NO_NETWORK = ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND"]
TILE = re.compile(r"https://tile\.openstreetmap\.org/(\d+)/(\d+)/(\d+)\.png")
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
def opened(browser: Browser, result: paco.Result, path: Path) -> Iterator[tuple[Page, list[str]]]:
    """The result's page, and the addresses that it asks for. No request is sent."""
    result.save(path)
    asked, errors = [], []

    def refuse(route: Route) -> None:
        asked.append(route.request.url)
        route.abort()

    with browser.new_page(viewport=WINDOW, offline=True) as page:
        page.route(lambda url: url != path.as_uri(), refuse)
        page.on("pageerror", lambda error: errors.append(error.message))
        page.goto(path.as_uri())
        page.wait_for_function(IS_DRAWN)
        page.screenshot(path=path.with_suffix(".png"))
        yield page, asked
        assert page.evaluate("window.ran") is None, "a name ran as code"
    assert not errors, errors


def stop(page: Page, name: str) -> Locator:
    return page.get_by_title(name, exact=True)


def position(page: Page, name: str) -> np.ndarray:
    """Where a stop's marker is on the screen. It is read in one step, since each move makes new markers."""
    find = "name => [...document.querySelectorAll('.stop')].find(mark => mark.title == name).getBoundingClientRect()"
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
    names = ["Depot", *HOSTILE, "Too far"]
    points = [(51.5, -0.12), (51.55, -0.2), (51.46, -0.22), (51.55, -0.02), (51.46, -0.03), (51.3, -0.12)]
    conditions = {"windows": {1: "09:00-10:00"}, "speed": 30, "prizes": [1] * 6}
    problem = paco.Problem.from_coords(points, "haversine", names, **conditions)
    problem.name = "</title>" + HOSTILE[1]
    result = paco.solve(problem, depart="08:00", budget=30, salesmen=2, progress=False)

    with opened(browser, result, folder / "day.html") as (page, asked):
        assert page.title().startswith(problem.name)
        expect(page.locator(".caption")).to_contain_text(problem.name)
        pan_and_zoom(page, names[1], names[4])
        for name in HOSTILE:
            popup = popup_of(page, name)
            row = result.to_frame().set_index("name").loc[name]
            expect(popup).to_contain_text(f"route {row['route']}, visit {row['order']}: arrival {row['arrival']}")
            page.screenshot(path=folder / "popup.png")
            page.get_by_role("button", name="Close popup").click()
        expect(popup_of(page, "Too far")).to_contain_text("skipped")
        page.get_by_label("skipped").uncheck()
        expect(stop(page, "Too far")).to_have_count(0)

    assert all(map(TILE.fullmatch, asked)), f"it asked for more than tiles: {asked}"
    tiles = [tuple(map(int, TILE.fullmatch(url).groups())) for url in asked]
    assert any(tile == tile_of(*points[0], tile[0]) for tile in tiles), "no tile lies under the start"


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
        with opened(browser, result, folder / f"{problem.metric}.html") as (page, asked):
            first, *others = (position(page, name) for name in HOSTILE)
            apart = np.linalg.norm(others - first, axis=1)
            assert np.allclose(apart / apart[0], [1, 5 / 4, 3 / 4], atol=0.01), "the rectangle is out of shape"
            pan_and_zoom(page, HOSTILE[0], HOSTILE[2])
            popup_of(page, HOSTILE[0])
        assert not asked, asked


def a_named_crew(browser: Browser, folder: Path) -> None:
    """Each salesman's name is in the key and the pop-ups as text, and each home has its star."""
    points = [(10 * home, north) for north in (0, 5) for home in range(len(HOSTILE))]
    crew = [{"name": name, "start": home} for home, name in enumerate(HOSTILE)]
    result = paco.solve(paco.Problem.from_coords(points), salesmen=crew, progress=False)
    with opened(browser, result, folder / "crew.html") as (page, _):
        expect(page.locator(".leaflet-control-layers-overlays b")).to_have_text(HOSTILE)
        expect(page.get_by_text("★")).to_have_count(len(HOSTILE))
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
    with opened(browser, result, folder / "large.html") as (page, _):
        hint = page.get_by_text("Zoom in to see the stops.")
        expect(hint).to_be_visible()
        assert page.locator(".stop").count() <= 1
        for _ in range(6):
            with moving(page):
                page.get_by_role("button", name="Zoom in").click()
        expect(hint).to_be_hidden()
        assert page.locator(".stop").count() > 10


def main() -> None:
    chromium = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
    if chromium is None:
        sys.exit("error: Chromium is not on the PATH")
    with TemporaryDirectory() as temporary, sync_playwright() as playwright:
        folder = Path(sys.argv[1] if len(sys.argv) > 1 else temporary).resolve()
        browser = playwright.chromium.launch(executable_path=chromium, args=NO_NETWORK)
        for check in (a_day_on_the_globe, plain_routes_on_a_plane, a_named_crew, one_stop, a_large_route):
            check(browser, folder)
            print(f"ok: {check.__name__}", flush=True)


if __name__ == "__main__":
    main()
