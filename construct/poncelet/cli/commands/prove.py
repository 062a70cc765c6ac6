"""`poncelet prove`."""

import typer


def prove(context: typer.Context) -> int:
    from poncelet.statics.proofs import prove_all

    failed = False
    for proof in prove_all():
        context.obj.say("cli.proved" if proof.holds else "cli.not-proved", statement=proof.statement)
        failed |= not proof.holds
    return int(failed)
