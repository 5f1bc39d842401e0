"""What a batch did, as Python sees it."""

import json
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ...quoting._evaluation import Status


@dataclass(frozen=True)
class Batch:
    r"""What `batch` did. Its members give the parts of `manifest.json`, and none of them raises an error.

    Attributes:
        paths: The tables, the quotation if there is one, and the manifest. Each row names its own models and drawings.

    >>> import tempfile
    >>> from pathlib import Path
    >>> import couplingcad as cc
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     _ = Path(folder, "list.csv").write_text("order_code,quantity\nAES 24/28 R,4")
    ...     result = cc.batch(Path(folder, "list.csv"), folder, "none")
    >>> result.ok, [path.name for path in result.paths if path.suffix != ".xlsx"]
    (True, ['results.csv', 'items.csv', 'bom.csv', 'manifest.json'])
    """

    paths: list[Path]
    _manifest: dict[str, Any]
    _price_warnings: list[str] = field(default_factory=list, repr=False)

    @property
    def rows(self) -> list[dict[str, Any]]:
        r"""One dict for each row that was worked on, in the order of the input.

        - `row` is its number in the file. `id` and `quantity` are its own, and `extra` has its other cells.
        - `status` is `ok`, `rejected` (no coupling passes) or `error`. Unless it is `ok`, `message` says why.
        - `order_code` is the coupling that was ordered or selected. `warnings` go with it.
        - `verdict`, `governing_check` and `utilisation` (1 is the limit) are None for a row without a duty.
        - `files` has the `path`, relative to the output folder, and the `sha256` of each file.

        >>> import tempfile
        >>> from pathlib import Path
        >>> import couplingcad as cc
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     _ = Path(folder, "list.csv").write_text("order_code,quantity\nAES 24/28 R,4")
        ...     result = cc.batch(Path(folder, "list.csv"), folder, "none")
        >>> [(row["row"], row["status"], row["order_code"], row["quantity"]) for row in result.rows]
        [(2, 'ok', 'AES 24/28 R', 4)]
        """
        return self._manifest["rows"]

    @property
    def warnings(self) -> list[str]:
        r"""What to know about the file and the run as a whole, in English. Each row has its own warnings too.

        >>> import tempfile
        >>> from pathlib import Path
        >>> import couplingcad as cc
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     _ = Path(folder, "list.csv").write_text("order_code,quantity\nAES 24/28 R,4\nTotal,4")
        ...     result = cc.batch(Path(folder, "list.csv"), folder, "none")
        >>> result.warnings
        ['Row 3 holds totals, and was left out.']
        """
        return self._manifest["warnings"]

    @property
    def columns(self) -> list[dict[str, Any]]:
        r"""How each column was read: its `heading`, the heading's `cell`, its `key` and the `unit` of its figures.

        A column without a key is `carried`: it is repeated in the results, and not used.

        >>> import tempfile
        >>> from pathlib import Path
        >>> import couplingcad as cc
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     _ = Path(folder, "list.csv").write_text("order_code,Qty\nAES 24/28 R,4")
        ...     result = cc.batch(Path(folder, "list.csv"), folder, "none")
        >>> [(column["cell"], column["heading"], column["key"]) for column in result.columns]
        [('A1', 'order_code', 'order_code'), ('B1', 'Qty', 'quantity')]
        """
        return self._manifest["columns"]

    @property
    def skipped(self) -> list[dict[str, Any]]:
        r"""The rows that were left out, each with its number `row`, its `reason` and its `text`.

        >>> import tempfile
        >>> from pathlib import Path
        >>> import couplingcad as cc
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     _ = Path(folder, "list.csv").write_text("order_code,quantity\nAES 24/28 R,4\nTotal,4")
        ...     result = cc.batch(Path(folder, "list.csv"), folder, "none")
        >>> result.skipped
        [{'row': 3, 'reason': 'It holds totals.', 'text': 'Total'}]
        """
        return self._manifest["skipped"]

    @property
    def quotation(self) -> dict[str, Any] | None:
        r"""The quotation's `lines` and sums, or None if the batch had no `prices`.

        Each amount is a decimal number as text, in the quotation's `currency`. `complete` is false if a line lacks a
        price or is not offered.

        >>> import tempfile
        >>> from pathlib import Path
        >>> import couplingcad as cc
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     _ = Path(folder, "list.csv").write_text("order_code,quantity\nAES 24/28 R,4")
        ...     _ = Path(folder, "prices.csv").write_text("code,price EUR\nAES 24/28 R,5.50")
        ...     result = cc.batch(Path(folder, "list.csv"), folder, "none", prices=Path(folder, "prices.csv"))
        >>> result.quotation["total"], result.quotation["currency"]
        ('22.00', 'EUR')
        """
        return self._manifest.get("quotation")

    @property
    def price_warnings(self) -> list[str]:
        r"""What the seller should know about the price list and the quotation. These warnings are in no file.

        >>> import tempfile
        >>> from pathlib import Path
        >>> import couplingcad as cc
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     _ = Path(folder, "list.csv").write_text("order_code,quantity\nAES 24/28 R,4")
        ...     _ = Path(folder, "prices.csv").write_text("code,price\nAES 24/28 R,5.50\nBelt,9")
        ...     result = cc.batch(Path(folder, "list.csv"), folder, "none", prices=Path(folder, "prices.csv"))
        >>> result.price_warnings[0]
        'Price list: these rows name no part of ours: 3 (Belt).'
        """
        return self._price_warnings

    @property
    def ok(self) -> bool:
        r"""Whether every row has the status `ok`. Skipped rows and warnings do not count.

        >>> import tempfile
        >>> from pathlib import Path
        >>> import couplingcad as cc
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     _ = Path(folder, "list.csv").write_text("order_code\nAES 24/28 R\nAES 99 R")
        ...     result = cc.batch(Path(folder, "list.csv"), folder, "none")
        >>> result.ok, [row["status"] for row in result.rows]
        (False, ['ok', 'error'])
        """
        return all(row["status"] == Status.OK for row in self.rows)

    def to_dict(self) -> dict[str, Any]:
        r"""The whole manifest.

        Returns:
            What `manifest.json` holds, as plain dicts, lists, strings and numbers.

        >>> import tempfile
        >>> from pathlib import Path
        >>> import couplingcad as cc
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     _ = Path(folder, "list.csv").write_text("order_code,quantity\nAES 24/28 R,4")
        ...     result = cc.batch(Path(folder, "list.csv"), folder, "none")
        >>> result.to_dict()["source"]
        'list.csv'
        """
        # Through JSON, so that a notice becomes the plain string that any other library can write.
        return json.loads(json.dumps(self._manifest))
