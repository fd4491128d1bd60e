"""Fits the model that turns an arc's features into the probability that it is right.

fit_select MODE ROWS            writes language-models/select/MODE.json
fit_select MODE ROWS measure    prints cross-validated figures, with each scorer left out in turn
"""

import json
import re
import sys
from pathlib import Path

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor, nn
from torch.nn import functional

from .measures import summary
from .rows import Rows, read_rows

MODELS = Path(__file__).parents[3]
HIDDEN = 48
EPOCHS = 14
BATCH = 512
RATE, DECAY, DROPOUT = 1e-2, 0.08, 0.1
# Fits differ from seed to seed on the rarer kinds of mistake, so several are averaged.
FITS = 3
FOLDS = 3
SCORERS = {
    "the reader": "reader|isRead",
    "the parser": "suspected|rule:|tag:|handicap|doubt|reach|clause|subject|hasSubject|"
    "opensPlainly|isEmbedded|inBestTree|isParsed|grammarGain|.*Parses|strain",
    "the trigrams": "ngramGain|contextGain|channel|.*Follows|.*Leads",
    "the vocabulary": "familiar|wellKnown|seen|rare|obscure|jargon|name|acronym",
}


class Model(nn.Module):
    """One hidden layer beside a linear model. Features are squashed, so that none can run away with the result."""

    def __init__(self, features: NDArray[np.float32]) -> None:
        super().__init__()
        spread = np.sqrt((features**2).sum(0) / np.maximum((features != 0).sum(0), 1))
        self.scales = torch.from_numpy(np.maximum(spread, 1)).float()
        self.means = torch.asinh(torch.from_numpy(features) / self.scales).mean(0)
        self.first = nn.Linear(len(spread), 1 + HIDDEN)
        self.second = nn.Linear(HIDDEN, 1)
        nn.init.constant_(self.second.bias, -4)

    def forward(self, features: Tensor) -> Tensor:
        sums = 2 * self.first(torch.asinh(features / self.scales) - self.means)
        odds: Tensor = (
            sums[:, 0] + self.second(functional.dropout(functional.softplus(sums[:, 1:]), DROPOUT, self.training))[:, 0]
        )
        return odds

    def sums(self) -> Tensor:
        """A row for each feature and a last one of biases; a column for the linear model and one for each unit."""
        weights = 2 * self.first.weight.T
        biases = 2 * self.first.bias - self.means @ weights + functional.pad(self.second.bias, (0, HIDDEN))
        return torch.cat([weights, biases[None]])


def to_json(models: list[Model], names: list[str]) -> str:
    """The mean of their log-odds as one wider network, in the form that prose/select/model.ts reads."""

    def line(numbers: Tensor) -> str:
        return json.dumps([round(number, 4) for number in numbers.tolist()], separators=(",", ":"))

    sums = torch.stack([model.sums() for model in models])
    *weights, biases = torch.cat([sums[:, :, :1].mean(0), *sums[:, :, 1:]], 1)
    listed = ",\n".join(
        f'"{name}": {line(torch.cat([scale[None], row]))}'
        for name, scale, row in zip(names, models[0].scales, weights, strict=True)
    )
    outputs = line(torch.cat([model.second.weight[0] for model in models]) / len(models))
    return f'{{\n"biases": {line(biases)},\n"outputs": {outputs},\n"features": {{\n{listed}\n}}\n}}\n'


def shares(odds: Tensor, places: Tensor) -> Tensor:
    """One softmax for each place, over its arcs and the text as written."""
    chances = odds.clamp(-30, 30).exp()
    return chances / (1 + torch.zeros(int(places.max()) + 1).index_add(0, places, chances))[places]


def fit(rows: Rows, features: NDArray[np.float32], chosen: NDArray[np.bool_], seed: int = 0) -> Model:
    torch.manual_seed(seed)
    model = Model(features[chosen])
    inputs, right, weights, places = (
        torch.from_numpy(column[chosen]) for column in (features, rows.right, rows.weights, rows.places)
    )
    optimizer = torch.optim.AdamW(model.parameters(), RATE, weight_decay=DECAY, fused=True)
    steps = len(inputs) // BATCH
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimizer, RATE, total_steps=EPOCHS * steps, pct_start=0.1)
    for _ in range(EPOCHS):
        batch_of = torch.randint(steps, (int(places.max()) + 1,))[places]
        for batch in batch_of.argsort().split_with_sizes(batch_of.bincount(minlength=steps).tolist()):
            local = places[batch].unique(return_inverse=True)[1]
            chances = model(inputs[batch]).clamp(-30, 30).exp()
            nothing = torch.zeros(int(local.max()) + 1)
            taken = nothing.index_add(0, local, chances * right[batch])
            losses = nothing.index_add(0, local, chances).log1p() - torch.where(taken > 0, taken, 1).log()
            torch.autograd.backward((losses * nothing.index_copy(0, local, weights[batch].float())).sum() / BATCH)
            optimizer.step()
            schedule.step()
            optimizer.zero_grad()
    return model.eval()


def probabilities_of(model: Model, features: NDArray[np.float32], places: NDArray[np.int64]) -> NDArray[np.float64]:
    return shares(model(torch.from_numpy(features)).detach(), torch.from_numpy(places)).double().numpy()


def cross_validated(rows: Rows, without: str = "$^") -> NDArray[np.float64]:
    features = rows.features * np.array([not re.match(without, name) for name in rows.names], np.float32)
    folds, probabilities = rows.folds(FOLDS), np.zeros(len(features))
    for fold in range(FOLDS):
        left_out = folds == fold
        probabilities[left_out] = probabilities_of(
            fit(rows, features, ~left_out), features[left_out], rows.places[left_out]
        )
    return probabilities


def main(mode: str, path: Path, measure: bool) -> None:
    torch.set_num_threads(1)
    rows = read_rows(path)
    if not measure:
        models = [fit(rows, rows.features, np.ones_like(rows.right), seed) for seed in range(FITS)]
        (MODELS / f"select/{mode}.json").write_text(to_json(models, rows.names))
        return
    print(f"All scorers:\n{summary(rows, cross_validated(rows))}")
    for scorer, names in SCORERS.items():
        print(f"Without {scorer}:\n{summary(rows, cross_validated(rows, names))}", flush=True)


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]), "measure" in sys.argv[3:])
