"""What a user does on the page."""

import base64

import yaml
from playwright.sync_api import expect

expect.set_options(timeout=90_000)

_PASTE = """(box, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    box.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
}"""
_DROP = """([name, content]) => {
    const held = new DataTransfer();
    held.items.add(new File([Uint8Array.from(atob(content), (sign) => sign.charCodeAt(0))], name));
    return held;
}"""


def drop(page, target, name, content):
    held = page.evaluate_handle(_DROP, [name, base64.b64encode(content).decode()])
    page.dispatch_event(target, "drop", {"dataTransfer": held})


def open_job(page, *members):
    text = yaml.safe_dump({"format": 1, "members": list(members)})
    page.set_input_files("#open", {"name": "mine.yaml", "mimeType": "text/yaml", "buffer": text.encode()})


def held_back(page, pattern, action):
    """The next such request after the action, which gets no answer until the test gives one."""
    held = []
    page.route(pattern, lambda route: held.append(route), times=1)
    with page.expect_request(pattern):
        action()
    while not held:  # its route follows the request's event
        page.evaluate("0")
    return held[0]


def results_kept(page):
    """A read waits for the browser's writes, which leaving the page could outrun."""
    page.evaluate("import('/static/store.js').then((store) => store.fromShelf('results')).then(() => 0)")


def start(page, key):
    if page.locator("#add-member").is_visible():
        page.click("#add-member")
    page.click(f"[data-start={key}]")
    expect(page.locator("#member-form")).to_be_visible()


def field(page, path):
    return page.locator(f'[name="members[0].{path}"]').first


def unit(page, path):
    return page.locator(f'[name="members[0].{path}"] + select')


def paste(page, path, *rows):
    """Each row's cells are parted by |."""
    field(page, path).evaluate(_PASTE, "".join(row.replace("|", "\t") + "\r\n" for row in rows))


def downloaded(page, button, folder):
    with page.expect_download() as waiting:
        (page.locator(button) if button[0] in "#[" else page.get_by_role("button", name=button)).click()
    waiting.value.save_as(path := folder / waiting.value.suggested_filename)
    return path


def saved(page, folder):
    return yaml.load(downloaded(page, "#save", folder).read_text(encoding="utf-8"), yaml.BaseLoader)
