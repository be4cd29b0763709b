"""Trains the spotter and writes its weights into the package: `python -m training.spotter`. Needs PyTorch."""

from pathlib import Path

import numpy as np
import torch
from torch import nn
from torch.nn import functional

from radio_monitor.asr import spotter
from radio_monitor.asr.whisper import Whisper
from training.windows import MAYDAY, OTHER, SHARD_WINDOWS, encoded_shards

_SHARDS_BY_NETWORK = (14, 14, 17, 17)
_EPOCHS = 5
"""With twelve, it learns the splicing, and misses the word in mid-sentence."""
_WIDTH = 64
_BATCH = 32
_EDGE_FRAMES = 5
_NEVER = -30.0


class Network(nn.Module):
    def __init__(self, inputs):
        super().__init__()
        self.input = nn.Linear(inputs, _WIDTH)
        self.convs = nn.ModuleList(
            nn.Conv1d(_WIDTH, _WIDTH, spotter.KERNEL_FRAMES, dilation=dilation, padding="same")
            for dilation in spotter.DILATIONS
        )
        self.output = nn.Linear(_WIDTH, 1)

    def forward(self, vectors):
        hidden = functional.relu(self.input(vectors)).transpose(1, 2)
        for conv in self.convs:
            hidden = hidden + functional.relu(conv(functional.dropout1d(hidden, 0.1)))
        return self.output(hidden.transpose(1, 2))[..., 0]


def _loss(log_odds, labels):
    """Some frame of each "mayday" must be high, and every frame away from one must be low."""
    near = functional.max_pool1d((labels != OTHER).float(), 2 * _EDGE_FRAMES + 1, 1, _EDGE_FRAMES) > 0
    spoken = labels == MAYDAY
    best = log_odds.masked_fill(~spoken, _NEVER).topk(3).values.mean(1)[spoken.any(1)]
    worst = log_odds.masked_fill(near, _NEVER).amax(1)
    return (functional.softplus(-best).sum() + functional.softplus(worst).sum()) / len(labels)


def _trained(vectors, labels, mean, scale):
    network = Network(vectors.shape[2])
    steps = _EPOCHS * (len(vectors) // _BATCH)
    optimiser = torch.optim.AdamW(network.parameters(), weight_decay=0.1)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, 2e-3, total_steps=steps, pct_start=0.1)
    for epoch in range(_EPOCHS):
        losses = []
        for batch in torch.randperm(len(vectors)).split(_BATCH)[: len(vectors) // _BATCH]:
            kept = (torch.rand(_BATCH, 1, vectors.shape[2]) > 0.25) / 0.75
            loss = _loss(network(vectors[batch].float().sub_(mean).mul_(kept / scale)), labels[batch])
            optimiser.zero_grad()
            loss.backward()
            optimiser.step()
            schedule.step()
            losses.append(loss.item())
        print(f"epoch {epoch + 1}: loss {np.mean(losses):.3f}", flush=True)
    return network


@torch.no_grad()
def _weights(network, mean, scale):
    """As `Spotter.score_vectors` takes them, with the input's scaling folded in."""
    weights = {
        "input": network.input.weight.T / scale[:, None],
        "input_bias": (network.input.bias - network.input.weight @ (mean / scale))[None],
        "output": network.output.weight.T,
        "output_bias": network.output.bias[None],
    }
    for index, conv in enumerate(network.convs):
        weights[f"conv{index}"] = conv.weight.permute(2, 1, 0).reshape(-1, _WIDTH)
        weights[f"conv{index}_bias"] = conv.bias[None]
    return {name: tensor.detach().numpy() for name, tensor in weights.items()}


def main():
    torch.manual_seed(0)
    shards = zip(*encoded_shards(range(max(_SHARDS_BY_NETWORK))), strict=True)
    vectors, labels = (torch.from_numpy(np.concatenate(parts)) for parts in shards)
    scale, mean = torch.std_mean(vectors[:500].float(), dim=(0, 1))
    networks = [
        _weights(_trained(vectors[:count], labels[:count], mean, scale), mean, scale)
        for count in np.multiply(_SHARDS_BY_NETWORK, SHARD_WINDOWS)
    ]
    np.savez_compressed(
        Path(spotter.__file__).with_suffix(".npz"),
        fingerprint=spotter.fingerprint(Whisper(spotter.SPOTTER_MODEL)).astype(np.float16),
        **{
            name: np.stack([weights[name] for weights in networks]).astype(np.float16) for name in networks[0]
        },
    )


if __name__ == "__main__":
    main()
