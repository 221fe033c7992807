"""HTML to PDF/A-3, by WeasyPrint."""

import contextlib
import gc
import io
import re
import threading
from collections.abc import Iterator
from typing import Any

from codecheck.errors import CodecheckError
from codecheck.note.pango import can_make_pdf
from codecheck.threads import without_printing

# The template marks where the title page starts, and where a long note may be cut.
_TITLE, _CUT = "<!--title-->", "<!--cut-->"
_VARIANT = "pdf/a-3b"
_POINTS = 0.75  # in a CSS pixel
_PRINTED = 4  # the flag that PDF/A asks of an annotation
_SETTING = threading.Lock()  # WeasyPrint is not safe in threads, and the collector's thresholds are global


def to_pdf(page: str) -> bytes:
    with _SETTING, _no_full_collections():
        return _set(page)


def _set(page: str) -> bytes:
    can_make_pdf()  # shows WeasyPrint the way on Windows; it knows more names, so it has the last word
    try:
        with without_printing():  # WeasyPrint prints a banner of its own before it raises
            import weasyprint
            from weasyprint.text.fonts import FontConfiguration
    except (OSError, ImportError):
        raise CodecheckError.of("output/no_pango") from None
    # Where only the space before a symbol overflows a line, WeasyPrint breaks that line after its first word.
    page = re.sub(r"(?<=[^\W\d_]) (?=<i>)", "<span> </span>", page)
    # The page carries its fonts and pictures, so nothing else may be opened.
    fetcher, fonts = weasyprint.URLFetcher(allowed_protocols={"data"}), FontConfiguration()

    def laid_out(text: str) -> Any:
        return weasyprint.HTML(string=text, url_fetcher=fetcher).render(fonts, pdf_variant=_VARIANT)

    if _CUT in page and _TITLE in page:
        return _in_parts(page, laid_out)
    return laid_out(page).write_pdf(pdf_variant=_VARIANT)


def _in_parts(page: str, laid_out: Any) -> bytes:
    """WeasyPrint keeps every page's boxes to the end, so a long note is set part by part, and its contents last."""
    head, text = page.split(_TITLE, 1)
    front, *parts = text.split(_CUT)
    count = len(laid_out(head + front).pages)
    head = re.sub(r"@font-face\s*\{[^}]*\}", "", head)  # they are loaded now
    later = re.sub(r"@page :(first|nth\(2\))", "@page unused", head)
    files: list[bytes] = []
    anchors: dict[str, int] = {}
    for part in parts:
        # Only the last page states the number of sheets.
        style = f"@page :first {{ counter-reset: page {count + 1} }} .sheets::after {{ content: counter(page) }}"
        document = laid_out(_styled(later, style) + part)
        anchors |= {name: number for number, one in enumerate(document.pages, count + 1) for name in one.anchors}
        count += len(document.pages)
        files.append(document.write_pdf(pdf_variant=_VARIANT))
        del document
        gc.collect()
    listed = {name: number for name, number in anchors.items() if f'href="#{name}"' in front}
    style = "".join(f'nav a[href="#{name}"]::after {{ content: leader(".") "{n}" }}' for name, n in listed.items())
    first = laid_out(_styled(head, f'{style} .sheets::after {{ content: "{count}" }}') + front)
    return _joined(first, files, listed)


def _styled(head: str, style: str) -> str:
    return head.replace("</head>", f"<style>{style}</style></head>", 1)


def _joined(first: Any, files: list[bytes], anchors: dict[str, int]) -> bytes:
    """With the links from the contents to the other parts' pages."""
    import pypdf
    from pypdf.generic import ArrayObject, NameObject, NumberObject

    links = [(index, page.height, link[1], link[2]) for index, page in enumerate(first.pages) for link in page.links]
    for page in first.pages:
        page.links = [link for link in page.links if link[1] not in anchors]
    reader = pypdf.PdfReader(io.BytesIO(first.write_pdf(pdf_variant=_VARIANT)))
    writer = pypdf.PdfWriter(clone_from=reader)
    writer.pdf_header = reader.pdf_header
    for content in files:
        writer.append(io.BytesIO(content))
    for index, height, name, (left, top, right, bottom) in links:
        if name in anchors:
            box = [side * _POINTS for side in (left, height - bottom, right, height - top)]
            link = {"/Type": "/Annot", "/Subtype": "/Link", "/Rect": box, "/Border": [0, 0, 0]}
            added = writer.add_annotation(index, link)
            target = writer.pages[anchors[name] - 1].indirect_reference
            added[NameObject("/Dest")] = ArrayObject([target, NameObject("/Fit")])
            added[NameObject("/F")] = NumberObject(_PRINTED)
    output = io.BytesIO()
    writer.write(output)
    return output.getvalue()


@contextlib.contextmanager
def _no_full_collections() -> Iterator[None]:
    """The laid-out boxes live to the end, and walking them again and again took a fifth of a long note's time."""
    thresholds = gc.get_threshold()
    gc.set_threshold(thresholds[0], thresholds[1], 10**9)
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)
