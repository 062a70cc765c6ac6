"""From a request's bytes to its reply's. The server and the static site's worker both come here."""

import logging
from collections.abc import Callable
from typing import NamedTuple

import msgspec

from poncelet.errors import InputError, Refusal
from poncelet.web import answers, photograph
from poncelet.web.asking import Ask, Table, decoded
from poncelet.web.downloads import Download, download
from poncelet.web.messages import refusal_for_page

ROUTES: dict[str, Callable[[bytes], Table | Download]] = {
    "solve": lambda body: answers.solved(decoded(body, Ask)),
    "check": lambda body: answers.checked(decoded(body, Ask)),
    "download": lambda body: download(decoded(body, Ask)),
    "convert": lambda body: answers.restated(decoded(body, Ask)),
    "upload": answers.uploaded,
    "prompts": photograph.prompts,
    "registered": photograph.registered,
}


class Reply(NamedTuple):
    status: int
    data: bytes
    name: str | None = None  # of a file to save; without one, the data are JSON


def reply(route: str, body: bytes, lang: str) -> Reply:
    try:
        answer = ROUTES[route](body)
    except Refusal as error:
        return refused(error, lang, 422)
    except Exception as fault:  # one of ours, which the page must not hide behind the last good figure
        logging.getLogger(__name__).exception(route)
        return refused(InputError("page-fault", reason=repr(fault)), lang, 500)
    if isinstance(answer, Download):
        return Reply(200, answer.data, answer.name)
    if "error" in answer:
        return Reply(422, msgspec.json.encode(answer | {"error": refusal_for_page(answer["error"], lang)}))
    return Reply(200, msgspec.json.encode(answer))


def refused(error: Refusal, lang: str, status: int) -> Reply:
    return Reply(status, msgspec.json.encode({"error": refusal_for_page(error, lang)}))
