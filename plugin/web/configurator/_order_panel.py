"""The selected coupling's price, its quantity and its downloads."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple
from urllib.parse import urlencode

from nicegui import ui

from ....catalogs._coupling import Coupling
from ....geometry._layout import DETAILS
from ....quoting._money import format_amount
from ....quoting._pricing import PricedLine
from ....text._messages import make_message
from .._actions import add_download_link, show_warning
from ._duty_fields import FIELD_PROPS
from ._evaluation import PageResult
from ._page_view import PageView
from ._state import CUSTOMER_KEYS, State


def build_file_url(result: PageResult, state: State, format: str, **extra_query: str) -> str:
    """A quote's file if the coupling has been checked, so that it carries the verdict; else a plain export."""
    query = {"code": str(result.coupling), "format": format, "lang": state.language}
    query |= extra_query | state.get_values(*CUSTOMER_KEYS)
    if result.report:
        return f"/api/quote?{urlencode(query | result.get_duty_values(state))}"
    return f"/api/export?{urlencode(query)}"


def draw_sheet_preview(result: PageResult, state: State) -> None:
    with ui.link(target=build_file_url(result, state, "pdf")).classes("w-full"):
        image = ui.element("img").classes("drawing w-full")
        image.props.update({"src": build_file_url(result, state, "svg"), "alt": state.translate("drawing")})


def _describe_lead_time(days: int) -> str:
    if days == 0:
        return make_message("quotation.in_stock")
    if days == 1:
        return make_message("web.in_one_day")
    return make_message("web.in_days", days=days)


def _format_price(item: PricedLine, currency: str, state: State) -> str:
    if item.unit_price is None:
        return state.translate("price_on_request")
    return f"{format_amount(item.unit_price, state.language)} {currency}".strip()


def draw_price_tag(view: PageView, coupling: Coupling) -> None:
    """The price of one at the visitor's quantity, and the lead time."""
    if price := view.price_tags.get(coupling.order_code):
        item, currency = price
        with ui.element().classes("price"):
            ui.label(_format_price(item, currency, view.state)).classes("amount font-bold")
            if item.lead_time_days is not None:
                lead_time = view.state.localize(_describe_lead_time(item.lead_time_days))
                ui.label(lead_time).classes("text-xs text-slate-600")


class Download(NamedTuple):
    format: str
    detail: str = ""

    def format_label(self, state: State) -> str:
        if self.format == "zip":
            return state.translate("pack")
        if self.format == "mounting":
            return state.localize(make_message("mounting.title"))
        return f"STEP {state.translate(self.detail)}" if self.detail else self.format.upper()

    def build_url(self, view: PageView) -> str:
        """Empty if `view` has no such file."""
        if view.result.coupling is None or (self.format == "zip" and not view.state.quantity):
            return ""
        query = {"detail": self.detail} if self.detail else {}
        if self.format == "zip" and view.price_list:
            query["quantity"] = str(view.state.quantity)
        return build_file_url(view.result, view.state, self.format, **query)

    async def start(self, view: PageView) -> None:
        if url := self.build_url(view):
            ui.download.from_url(url)
        else:
            show_warning(view.state.translate("not_downloaded"))


_DOWNLOADS = (
    Download("zip"),
    *(Download("step", detail) for detail in DETAILS),
    *map(Download, ("dxf", "pdf", "mounting")),
)


class OrderPanel:
    """Its field and its links are never recreated, so that neither the focus nor a click is lost."""

    def __init__(
        self, state: State, has_prices: bool, on_change: Callable[[str], None], on_download: Callable[[Download], None]
    ) -> None:
        self._state = state
        self._on_change = on_change
        with ui.row().classes("sale w-full items-center gap-x-4 gap-y-2"):
            self._price = ui.element()
            self._price.visible = has_prices
            self.quantity = ui.input(state.translate("quantity"), value=state.values.get("quantity", "1"))
            self.quantity.props(f"{FIELD_PROPS} for=quantity inputmode=numeric debounce=350 maxlength=10")
            self.quantity.classes("w-28").without_auto_validation().on_value_change(self._handle_quantity_change)
            self.add_slot = ui.column().classes("gap-1")
        self._links: dict[Download, ui.button] = {}
        with ui.row().classes("gap-2"):
            for download in _DOWNLOADS:
                link = add_download_link(download.format_label(state), partial(on_download, download))
                self._links[download] = link.props("icon=download outline dense padding='2px 10px'")

    def _handle_quantity_change(self) -> None:
        self._state.values["quantity"] = self.quantity.value or ""
        self._on_change("quantity")

    def show(self, view: PageView, coupling: Coupling) -> None:
        state = self._state
        error = view.result.errors.get("quantity")
        self.quantity.error = state.localize(error) if error else None
        with self._price.clear():
            if view.price_list:
                ui.label(state.translate("list_price")).classes("text-xs text-slate-500")
                draw_price_tag(view, coupling)
            elif self._price.visible:
                ui.label(state.translate("prices_unreadable")).classes("text-amber-800")
        for download, link in self._links.items():
            link.props["href"] = url = download.build_url(view)
            link.visible = bool(url)
