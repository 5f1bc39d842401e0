"""The HTTP routes. They answer with the commands' JSON, from the commands' functions."""

import asyncio
from dataclasses import replace
from typing import Annotated, Any

from fastapi import Depends, FastAPI, Query, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from starlette.exceptions import HTTPException

from ..._version import VERSION
from ...catalogs._catalog import Catalog, parse
from ...catalogs._motors import search_motors
from ...engine._duty import Duty, as_duty
from ...engine._hints import format_hint
from ...engine._key_notices import get_questions
from ...engine._keys import FIELDS, Field
from ...engine._selection import check, select
from ...engine.replacement._replacement import find_replacement
from ...exports._formats import SUFFIXES, parse_formats, to_json
from ...exports._options import Options
from ...text._documents import decode_text, parse_json
from ...text._errors import CouplingError, InputError, make_unknown_choice_error
from ...text._messages import make_message
from ...text._notices import Notice
from ._file_workers import PACK, FileWorkers, ServerBusyError
from .configurator._list_prices import ListPrices, build_priced_zip, strip_customer_data
from .configurator._state import MAX_QUANTITY

_MEDIA_TYPES = {
    "step": "model/step",
    "dxf": "image/vnd.dxf",
    "dxf-bare": "image/vnd.dxf",
    "dxf-driver-shaft": "image/vnd.dxf",
    "dxf-driven-shaft": "image/vnd.dxf",
    "pdf": "application/pdf",
    "mounting": "application/pdf",
    "svg": "image/svg+xml",
    "json": "application/json",
    "bom": "text/csv",
    "stl": "model/stl",
    "glb": "model/gltf-binary",
    "png": "image/png",
    PACK: "application/zip",
}


def _make_field_schema(field: Field) -> dict[str, Any]:
    choices = {"type": "string", "enum": list(field.choices)}
    kinds = {
        "flag": {"type": "boolean"},
        "text": {"type": "string"},
        "choice": choices,
        "choices": {"anyOf": [choices, {"type": "array", "items": choices}]},
    }
    schema = kinds.get(field.kind, {"type": ["number", "string"]})
    return schema | {"title": str(field.label), "description": str(format_hint(field.key))}


_DUTY = {
    "type": "object",
    "properties": {key: _make_field_schema(field) for key, field in FIELDS.items()},
    "additionalProperties": False,
}
_DUTY_REQUEST_BODY = {"requestBody": {"required": True, "content": {"application/json": {"schema": _DUTY}}}}
_ERROR = {
    "application/json": {
        "schema": {"type": "object", "required": ["error"], "properties": {"error": {"type": "string"}}}
    }
}
_FILE: dict[int | str, dict[str, Any]] = {200: {"description": "The file", "content": {"application/octet-stream": {}}}}

Code = Annotated[str, Query(description="An order code. Write its + as %2B.")]
Format = Annotated[str, Query(description=f"One of {', '.join(SUFFIXES)}, or {PACK} for the whole pack.")]
Quantity = Annotated[
    int | None, Query(ge=1, le=MAX_QUANTITY, description="Adds a quotation for so many to the pack, by the price list.")
]


_FILE_PARAMETERS = ("code", "format", "detail", "schema", "shafts", "lang", "projection", "customer", "quote_number")
_FILE_PARAMETERS += ("quantity",)


def _make_json_response(value: Any) -> Response:
    return Response(to_json(value), media_type="application/json")


async def _read_body(request: Request) -> Any:
    return parse_json(decode_text(await request.body(), "The request").text, "The request")


async def _read_optional_body(request: Request) -> Any:
    return await _read_body(request) if (await request.body()).strip() else None


def _allow_parameters(*names: str) -> list[Any]:
    """Reject other query parameters: ignoring one such as `edition` would give a wrong result."""

    def reject_unknown(request: Request) -> None:
        unknown_names = request.query_params.keys() - set(names)
        if unknown_names and names:
            raise make_unknown_choice_error(make_message("web.what_parameter"), min(unknown_names), names)
        if unknown_names:
            raise InputError(Notice("web.no_parameters"))

    return [Depends(reject_unknown)]


def _restore_plus_signs(code: str) -> str:
    # In an address, a + that was not escaped arrives as a space, between the two spaces that stood beside it.
    return code if "+" in code else code.replace("   ", " + ")


def _parse_format(raw_format: str) -> str:
    if raw_format == PACK:
        return PACK
    formats = parse_formats(raw_format)
    if len(formats) > 1:
        raise InputError(Notice("web.one_format"))
    return formats[0]


def _serialize_input_error(error: InputError) -> dict[str, Any]:
    """An incomplete duty also gets each of its questions, so that a caller's form can mark its fields."""
    body: dict[str, Any] = {"error": str(error), "field": error.field}
    if questions := get_questions(error):
        body["questions"] = [{"field": question.location.key, "text": str(question)} for question in questions]
    return body


def _add_error_handlers(app: FastAPI) -> None:
    def handle_error(_request: Request, error: Exception) -> Response:
        if isinstance(error, RequestValidationError):
            problems = (f"{problem['loc'][-1]}: {problem['msg']}." for problem in error.errors())
            return JSONResponse({"error": " ".join(problems)}, 400)
        if isinstance(error, HTTPException):
            return JSONResponse({"error": error.detail}, error.status_code)
        if isinstance(error, InputError):
            return Response(to_json(_serialize_input_error(error)), 400, media_type="application/json")
        if isinstance(error, ServerBusyError):
            return JSONResponse({"error": str(error)}, 503, {"Retry-After": "5"})
        if isinstance(error, CouplingError):
            return JSONResponse({"error": str(error)}, 500)
        return JSONResponse({"error": make_message("web.failed")}, 500)

    for kind in (CouplingError, RequestValidationError, HTTPException, Exception):
        app.add_exception_handler(kind, handle_error)


def _add_json_routes(app: FastAPI, catalog: Catalog) -> None:
    @app.get("/api/show", dependencies=_allow_parameters("code"), summary="Catalogue data of parts or couplings")
    def show(code: Annotated[list[str], Query(max_length=100)]) -> Response:
        return _make_json_response([parse(_restore_plus_signs(raw_code), catalog).to_dict() for raw_code in code])

    @app.get(
        "/api/list",
        dependencies=_allow_parameters("family", "search"),
        summary="What exists: executions, sizes and bore ranges, or with family=motors the motors",
    )
    def list_parts(
        family: str = "", search: Annotated[str, Query(description="A part of a motor's name or maker.")] = ""
    ) -> Response:
        if family.lower() == "motors":
            motors = catalog.motors
            matches = search_motors(search, motors) if search else motors
            return _make_json_response([motors[name].to_dict(name) for name in matches])
        if search:
            raise InputError(Notice("web.search_is_for_motors"))
        names = [family] if family else catalog.families
        return _make_json_response([catalog.get_range(name).to_dict() for name in names])

    @app.post(
        "/api/select",
        dependencies=_allow_parameters(),
        summary="The couplings that pass a duty, and why others fail",
        openapi_extra=_DUTY_REQUEST_BODY,
    )
    async def select_for(duty: Annotated[Any, Depends(_read_body)]) -> Response:
        return await run_in_threadpool(lambda: _make_json_response(select(duty, catalog).to_dict()))

    @app.post(
        "/api/check",
        dependencies=_allow_parameters("code"),
        summary="Every check of one coupling",
        openapi_extra=_DUTY_REQUEST_BODY,
    )
    def check_one(code: Code, duty: Annotated[Any, Depends(_read_body)]) -> Response:
        return _make_json_response(check(_restore_plus_signs(code), duty, catalog).to_dict())

    @app.post(
        "/api/replace",
        dependencies=_allow_parameters("text"),
        summary="Our coupling for a competitor's code, and every difference. With a duty, its check",
        openapi_extra={"requestBody": _DUTY_REQUEST_BODY["requestBody"] | {"required": False}},
    )
    def replace_checked(text: str, duty: Annotated[Any, Depends(_read_optional_body)]) -> Response:
        return _make_json_response(find_replacement(text, duty, catalog).to_dict())

    @app.get(
        "/api/replace",
        dependencies=_allow_parameters("text"),
        summary="Our coupling for a competitor's code, unchecked",
    )
    def replace_unchecked(text: str) -> Response:
        return _make_json_response(find_replacement(text, None, catalog).to_dict())


def _add_file_routes(app: FastAPI, workers: FileWorkers, prices: ListPrices | None) -> None:
    catalog = workers.catalog

    def options(
        detail: str = "full",
        schema: Annotated[str, Query(description="ap242 or ap214")] = "ap242",
        shafts: bool = False,
        lang: str = "en",
        projection: str = "first",
        customer: str = "",
        quote_number: str = "",
    ) -> Options:
        profile = replace(strip_customer_data(workers.profile), customer=customer, quote_number=quote_number)
        return Options(
            detail=detail, schema=schema, shafts=shafts, language=lang, projection=projection, profile=profile
        )

    async def serve_file(
        code: str, format: str, export_options: Options, duty: Duty | None, quantity: int | None
    ) -> Response:
        code = parse(_restore_plus_signs(code), catalog).order_code
        format = _parse_format(format)
        values = duty.to_dict() if duty else None
        if quantity is None:
            name, data = await workers.render_file(code, format, export_options, values)
        elif prices and format == PACK:
            excerpt = await asyncio.to_thread(prices.get_excerpt, code)
            name, data = await workers.run(build_priced_zip, code, values, quantity, excerpt, export_options, catalog)
        else:
            raise InputError(Notice("web.quantity_needs_prices"))
        headers = {"Content-Disposition": f'attachment; filename="{name}"', "Content-Security-Policy": "sandbox"}
        return Response(data, headers=headers, media_type=_MEDIA_TYPES.get(format, "application/octet-stream"))

    @app.get(
        "/api/export",
        dependencies=_allow_parameters(*_FILE_PARAMETERS),
        summary="A model or drawing",
        response_class=Response,
        responses=_FILE,
    )
    async def export(
        code: Code, chosen: Annotated[Options, Depends(options)], format: Format = "step", quantity: Quantity = None
    ) -> Response:
        return await serve_file(code, format, chosen, None, quantity)

    @app.get(
        "/api/quote",
        summary="A file of the quote; the duty's keys go in the query",
        response_class=Response,
        responses=_FILE,
    )
    async def quote(
        request: Request,
        code: Code,
        chosen: Annotated[Options, Depends(options)],
        format: Format = PACK,
        quantity: Quantity = None,
    ) -> Response:
        duty = as_duty(
            {key: value for key, value in request.query_params.items() if key not in _FILE_PARAMETERS}, catalog
        )
        if format == PACK and prices and await asyncio.to_thread(prices.get_current):
            quantity = quantity or 1
        return await serve_file(code, format, chosen, duty, quantity)


def create_app(workers: FileWorkers, prices: ListPrices | None = None) -> FastAPI:
    # FastAPI's own documentation pages load scripts from another host, so there is only /openapi.json.
    errors: dict[int | str, dict[str, Any]] = {"4XX": {"description": "Bad input", "content": _ERROR}}
    app = FastAPI(title="couplingcad", version=VERSION, docs_url=None, redoc_url=None, responses=errors)
    _add_error_handlers(app)
    _add_json_routes(app, workers.catalog)
    _add_file_routes(app, workers, prices)

    @app.api_route("/api/{rest:path}", methods=["GET", "POST"], include_in_schema=False)
    def unknown_route(rest: str) -> Response:
        raise HTTPException(404, "No such route, or not with this method. See /openapi.json.")

    return app
