"""The models of a seed library. `python models.py` writes the JSON files beside this one.

It needs pydantic 2, fastapi and email-validator. The tests read only the JSON.
"""

import asyncio
import json
from datetime import date, datetime, time
from decimal import Decimal
from enum import Enum, IntEnum
from pathlib import Path
from typing import Annotated, Any, Literal
from uuid import UUID

from fastapi import FastAPI
from pydantic import BaseModel, ConfigDict, EmailStr, Field, HttpUrl, SecretStr


class Season(str, Enum):
    spring = "spring"
    summer = "summer"
    autumn = "autumn"


class Hardiness(IntEnum):
    tender = 1
    hardy = 2


class Address(BaseModel):
    street: str = Field(min_length=2)
    country: str = "IE"


class Post(BaseModel):
    way: Literal["post"]
    stamps: int = Field(ge=1)


class Pickup(BaseModel):
    way: Literal["pickup"]
    at: time
    reminder: bool = True


class Packet(BaseModel):
    variety: str
    grams: float = Field(default=2.5, gt=0)


class Loan(BaseModel):
    """Seeds that a member takes, to bring back after the harvest."""

    model_config = ConfigDict(extra="forbid")

    version: Literal[2] = 2
    email: EmailStr
    pin: SecretStr
    nickname: str | None = None
    referee: str | None
    site: HttpUrl | None = None
    card: UUID | None = Field(default=None, json_schema_extra={"readOnly": True})
    shelf: str = Field(default="A-1", pattern=r"^[A-Z]\-\d+$")
    due: date
    taken: datetime | None = None
    deposit: Decimal = Field(ge=0, max_digits=6, decimal_places=2)
    season: Season = Field(default=Season.spring, title="Sown in", description="When it goes into the ground.")
    hardiness: Hardiness | None = None
    open_days: set[Season] = set()
    agreed: bool
    address: Address | None = None
    delivery: Annotated[Post | Pickup, Field(discriminator="way")]
    packets: list[Packet] = Field(min_length=1)
    bed: tuple[int, str] | None = None
    yields: dict[str, int] = {}


class Plant(BaseModel):
    name: str
    parent: "Plant | None" = None
    cuttings: "list[Plant]" = []
    notes: dict[str, Any] = {}


app = FastAPI(title="Seed library")


@app.post("/loans")
def lend(loan: Loan) -> None: ...


@app.post("/plants")
def plant(plant: Plant) -> None: ...


async def post(path: str, record: dict) -> dict:
    """What the application answers, with no server."""
    sent = []

    async def receive():
        return {"type": "http.request", "body": json.dumps(record).encode()}

    async def send(message):
        sent.append(message)

    headers = [(b"content-type", b"application/json")]
    await app({"type": "http", "method": "POST", "path": path, "query_string": b"", "headers": headers}, receive, send)
    return {"status": sent[0]["status"], "body": json.loads(sent[1]["body"])}


REFUSED = {
    "email": "ivy@localhost",
    "pin": "1234",
    "referee": None,
    "due": "2031-10-01",
    "deposit": 1.005,
    "agreed": True,
    "delivery": {"way": "post", "stamps": 0},
    "packets": [{"variety": "Kale"}, {"variety": "Leek", "grams": 0}],
}

FILES = {
    "loan": Loan.model_json_schema(),
    "plant": Plant.model_json_schema(),
    "openapi": app.openapi(),
    "refusal": asyncio.run(post("/loans", REFUSED)),
}

for name, content in FILES.items():
    Path(__file__).with_name(f"{name}.json").write_text(json.dumps(content) + "\n")
