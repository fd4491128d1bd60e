"""The reader: RoBERTa with its masked-word head, and heads that weigh arcs against the text as written."""

import json
from pathlib import Path

import torch
from torch import Tensor, nn
from torch.nn import functional

from . import pretrained
from .course import surprise
from .lessons import PAD, Batch
from .precision import fast_products

MODELS = Path(__file__).parents[3]
WIDTH, HEAD_WIDTH, LAYERS = 768, 64, 12
MAX_PIECES = 128
# The lowest layers know little that the task would change, and leaving them be saves a fifth of the time.
FROZEN_LAYERS = 4
# The embeddings are rounded as they will be shipped, so that training sees what use will.
EMBEDDING_STEP = 1 / 64
STEPS_PER_NAT = 100
# Where the odds of an arc and of an insertion start, in nats.
FIRST_ODDS = {"arc": -1.5, "insertion": -8.0}
# The masked-word head is far too sure of a word that it can see.
FIRST_TRUST = 0.17


def piece_texts() -> list[str]:
    return (MODELS / "reader/pieces.txt").read_text().split("\n")


def pretrained_ids() -> Tensor:
    ids = pretrained.piece_ids()
    return torch.tensor([ids[piece] for piece in piece_texts()])


class Layer(nn.Module):
    def __init__(self, attended: int = WIDTH, hidden: int = 4 * WIDTH) -> None:
        """`attended` is the width of its heads together."""
        super().__init__()
        self.qkv = nn.Linear(WIDTH, 3 * attended)
        self.merge = nn.Linear(attended, WIDTH)
        self.merge_norm = nn.LayerNorm(WIDTH)
        self.up = nn.Linear(WIDTH, hidden)
        self.down = nn.Linear(hidden, WIDTH)
        self.down_norm = nn.LayerNorm(WIDTH)

    def forward(self, states: Tensor, padding: Tensor) -> Tensor:
        queries, keys, values = self.qkv(states).unflatten(-1, (3, -1, HEAD_WIDTH)).permute(2, 0, 3, 1, 4).float()
        # Products this small run faster in single precision.
        with torch.autocast("cpu", enabled=False):
            attended = (queries @ keys.mT / HEAD_WIDTH**0.5 + padding).softmax(-1) @ values
        states = self.merge_norm(states + self.merge(attended.transpose(1, 2).flatten(2)))
        result: Tensor = self.down_norm(states + self.down(functional.gelu(self.up(states))))
        return result


class Reader(nn.Module):
    def __init__(self, folder: Path) -> None:
        super().__init__()
        outputs = json.loads((folder / "outputs.json").read_text())
        self.changes, self.omissions = len(outputs["changes"]), len(outputs["omissions"])
        pieces = len(piece_texts())
        self.embeddings = nn.Parameter(torch.empty(pieces, WIDTH), requires_grad=False)
        self.piece_biases = nn.Parameter(torch.empty(pieces), requires_grad=False)
        self.positions = nn.Parameter(torch.empty(MAX_PIECES, WIDTH), requires_grad=False)
        self.input_norm = nn.LayerNorm(WIDTH).requires_grad_(False)
        self.layers = nn.ModuleList(Layer().requires_grad_(depth >= FROZEN_LAYERS) for depth in range(LAYERS))
        self.word = nn.Linear(WIDTH, WIDTH)
        self.word_norm = nn.LayerNorm(WIDTH)
        # A change or an omission is judged at the first and the last piece concerned. One more column serves all.
        self.change_head = nn.Linear(WIDTH, 2 * (self.changes + 1))
        self.omission_head = nn.Linear(WIDTH, 2 * (self.omissions + 1))
        # By change: the weights of the masked-word head at those two pieces, the edit cost and the frequency gain.
        self.term_weights = nn.Parameter(torch.tensor([FIRST_TRUST, FIRST_TRUST, -0.3, 0]).repeat(self.changes, 1))
        for head, odds in ((self.change_head, FIRST_ODDS["arc"]), (self.omission_head, FIRST_ODDS["insertion"])):
            nn.init.zeros_(head.weight)
            nn.init.constant_(head.bias, odds / 4)

    def load(self, state: dict[str, Tensor]) -> None:
        """Takes the widths of the layers from the state, which may have been pruned."""
        for depth in range(LAYERS):
            widths = (state[f"layers.{depth}.{name}.weight"].shape[1] for name in ("merge", "down"))
            self.layers[depth] = Layer(*widths).requires_grad_(depth >= FROZEN_LAYERS)
        self.load_state_dict(state)

    def load_pretrained(self) -> None:
        stored, ids = pretrained.weights(), pretrained_ids()
        table = {
            name: stored[f"roberta.embeddings.{name}_embeddings.weight"] for name in ("word", "position", "token_type")
        }
        state = {
            "embeddings": (table["word"][ids] / EMBEDDING_STEP).round().clamp(-127, 127) * EMBEDDING_STEP,
            "piece_biases": stored["lm_head.bias"][ids],
            "positions": table["position"][PAD + 1 : PAD + 1 + MAX_PIECES] + table["token_type"],
        }
        sources = {
            "input_norm": ["roberta.embeddings.LayerNorm"],
            "word": ["lm_head.dense"],
            "word_norm": ["lm_head.layer_norm"],
        }
        parts = {
            "qkv": ["attention.self.query", "attention.self.key", "attention.self.value"],
            "merge": ["attention.output.dense"],
            "merge_norm": ["attention.output.LayerNorm"],
            "up": ["intermediate.dense"],
            "down": ["output.dense"],
            "down_norm": ["output.LayerNorm"],
        }
        for depth in range(LAYERS):
            for own, names in parts.items():
                sources[f"layers.{depth}.{own}"] = [f"roberta.encoder.layer.{depth}.{name}" for name in names]
        for own, names in sources.items():
            for kind in ("weight", "bias"):
                state[f"{own}.{kind}"] = torch.cat([stored[f"{name}.{kind}"] for name in names])
        self.load_state_dict(state, strict=False)

    def forward(self, batch: Batch) -> tuple[Tensor, Tensor]:
        """The log-odds of each arc, and of each omission at each place."""
        pieces = batch.pieces
        padding = torch.where(pieces == PAD, -1e4, 0.0)[:, None, None]
        states = self.input_norm(self.embeddings[pieces] + self.positions[: pieces.shape[1]])
        with fast_products():
            for layer in self.layers:
                states = layer(states, padding)
            states = states.flatten(0, 1)
            transformed = functional.gelu(self.word(states))
        predicted = self.word_norm(transformed.float())
        start, end, change, first_piece, last_piece = batch.questions[:, :5].unbind(1)
        places = torch.stack([batch.starts[start], batch.starts[end] - 1], 1)
        meant, index = torch.stack([first_piece, last_piece], 1).unique(return_inverse=True)
        written = pieces.flatten()
        as_written = (predicted * self.embeddings[written]).sum(1) + self.piece_biases[written]
        gains = (predicted @ self.embeddings[meant].T + self.piece_biases[meant])[places, index] - as_written[places]
        terms = torch.cat([gains, batch.questions[:, 5:] / STEPS_PER_NAT], 1)
        by_change = with_shared(self.change_head(states))
        arcs = by_change[places, torch.arange(2), change[:, None]].sum(1) + (terms * self.term_weights[change]).sum(1)
        by_omission = with_shared(self.omission_head(states))
        return arcs, by_omission[batch.starts, 0] + by_omission[batch.starts - 1, 1]

    def loss(self, batch: Batch) -> Tensor:
        """One softmax over each token's arcs and the token as written, and one over each gap's omissions and none."""
        arcs, omissions = self(batch)
        odds, place = arcs.clamp(-30, 30).exp(), batch.questions[:, 0]
        nothing = torch.zeros(len(batch.starts))
        total = 1 + nothing.index_add(0, place, odds)
        right = torch.where(batch.labels > 0, nothing.index_add(0, place, odds * batch.right), 1)
        of_tokens = surprise(right / total, batch.labels)
        of_gaps = surprise(
            functional.pad(omissions, (1, 0)).softmax(1).gather(1, batch.gaps.clamp(min=0)[:, None])[:, 0], batch.gaps
        )
        return ((of_tokens + of_gaps) * batch.weights).sum() / len(batch.starts)


def with_shared(outputs: Tensor) -> Tensor:
    """Splits a head's outputs between the first and the last piece, and adds the shared column to the others."""
    halves = outputs.unflatten(1, (2, -1))
    return halves[:, :, 1:] + halves[:, :, :1]
