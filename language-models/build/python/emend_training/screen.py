"""The screen: two small BiLSTM layers that say whether a token is wrong, or something is missing before it."""

import torch
from torch import Tensor, nn
from torch.nn import functional

from . import pretrained
from .course import surprise
from .lessons import PAD, Batch
from .precision import PRODUCTS, fast_products
from .reader import piece_texts, pretrained_ids

WIDTH = 192
HIDDEN = 192
LAYERS = 2


class Screen(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.embeddings = nn.Embedding(len(piece_texts()), WIDTH, padding_idx=PAD)
        self.recurrent = nn.LSTM(WIDTH, HIDDEN, LAYERS, batch_first=True, bidirectional=True)
        self.mix = nn.Linear(2 * HIDDEN, HIDDEN)
        # The log-odds of a wrong token, and of a gap before it.
        self.head = nn.Linear(HIDDEN, 2)
        nn.init.constant_(self.head.bias, -3)

    def load_pretrained(self) -> None:
        """Starts from the principal components of the reader's embeddings."""
        table = pretrained.weights()["roberta.embeddings.word_embeddings.weight"][pretrained_ids()]
        centred = table - table.mean(0)
        components = centred @ torch.linalg.eigh(centred.T @ centred).eigenvectors[:, -WIDTH:]
        self.embeddings.weight.data = components / components.std()

    def forward(self, batch: Batch) -> Tensor:
        embedded = self.embeddings(batch.pieces)
        with fast_products():
            states = self.recurrent(embedded.to(PRODUCTS))[0].flatten(0, 1)[batch.starts]
            mixed = functional.relu(self.mix(states))
        odds: Tensor = self.head(mixed.float())
        return odds

    def loss(self, batch: Batch) -> Tensor:
        labels = torch.stack([batch.labels, batch.gaps], 1)
        chances = (self(batch) * torch.where(labels > 0, 1, -1)).sigmoid()
        return (surprise(chances, labels) * batch.weights[:, None]).sum() / len(labels)
