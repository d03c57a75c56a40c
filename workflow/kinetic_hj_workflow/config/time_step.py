"""Warn if a changed setting makes a run of the limit scheme break (2.19), which is Δt ≤ Δv²/2."""

from kinetic_hj_workflow.config import feasibility, resolving
from kinetic_hj_workflow.shared.runs import Run

SLACK = 1e-9  # so that rounding does not decide whether (2.19) holds


def warning(config: dict, experiments: list[str]) -> str:
    """One warning for all these experiments, or "" if there is nothing to say.

    Some default runs break (2.19) on purpose, so we speak only if more runs break it now.
    """
    affected: dict[str, list[str]] = {}  # the experiments, by what there is to say of them
    for name in experiments:
        now = _breaking(name, config[name])
        before = _breaking(name, resolving.written_for()[name])
        if len(now) > len(before):
            known = [run.condition for run in before]
            run = next((run for run in now if run.condition not in known), now[0])
            words = (
                f"Δt = {run.dt:.3g} is {run.condition:.3g} times the bound, "
                f"which needs a dt below {run.dt / run.condition:.6g}"
            )
            affected.setdefault(words, []).append(name)
    if not affected:
        return ""
    parts = [f"In {', '.join(names)}: {words}." for words, names in affected.items()]
    return " ".join(["Warning: with these settings, the limit scheme breaks (2.19).", *parts])


def _breaking(experiment: str, section: dict) -> list[Run]:
    runs = [item for item in feasibility.plan(experiment, section) if isinstance(item, Run)]
    return [run for run in runs if run.eps == 0 and run.condition > 1 + SLACK]
