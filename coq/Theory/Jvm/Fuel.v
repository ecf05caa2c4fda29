(** More fuel changes nothing, so a call ends in one way only. And a method without loops or arrays
    ends as [execute] says, so its theorems serve in the methods that call it. *)

From Coq Require Import Bool List ZArith Lia.
From Plumbline Require Export Trusted.Jvm.Loops.
Import ListNotations.

Lemma more_fuel fuel : forall more whole rest stack locals h result after,
  perform fuel whole rest stack locals h = (result, after) -> result <> Stuck -> fuel <= more ->
  perform more whole rest stack locals h = (result, after).
Proof.
  induction fuel as [|fuel IH]; intros more whole rest stack locals h result after Hrun Hends Hmore.
  - cbn in Hrun. congruence.
  - destruct more as [|more]; [lia|]. apply le_S_n in Hmore.
    destruct rest as [|i rest|[parameters void body] rest]; cbn [perform] in *; [exact Hrun | |].
    + destruct (step_on h i stack locals) as [[] ?]; destruct i; auto.
    + destruct (perform fuel body _ _ _ _) as [returned middle] eqn:Hcallee.
      rewrite (IH more _ _ _ _ _ _ _ Hcallee); destruct returned; auto; congruence.
Qed.

Lemma ends_once m arguments h result after result' after' :
  ends m arguments h result after -> ends m arguments h result' after' ->
  result = result' /\ after = after'.
Proof.
  destruct m. intros [Hends [fuel Hrun]] [Hends' [fuel' Hrun']]. cbn in *.
  apply more_fuel with (more := fuel + fuel') in Hrun, Hrun'; try assumption; try lia.
  split; congruence.
Qed.

Definition performs_alike c := forall skip stack locals whole h,
  run c skip stack locals <> Stuck ->
  exists fuel, perform fuel whole (drop skip c) stack locals h = (run c skip stack locals, h).

Lemma step_performs_alike i rest : performs_alike rest -> performs_alike (Step i rest).
Proof.
  intros IH [|fewer] stack locals whole h; [|apply IH]. cbn [run drop]. intros Hends.
  assert (Hpure : step i stack locals <> Exit Stuck)
    by (intros Hstuck; now rewrite Hstuck in Hends).
  assert (Hstep : forall fuel, perform (S fuel) whole (Step i rest) stack locals h =
    match step i stack locals with
    | Next skip stack locals => perform fuel whole (drop skip rest) stack locals h
    | Exit result => (result, h)
    end) by (now destruct i).
  destruct (step i stack locals) as [skip stack' locals'|result].
  - destruct (IH skip stack' locals' whole h Hends) as [fuel Hfuel]. exists (S fuel).
    now rewrite Hstep.
  - exists 1. apply Hstep.
Qed.

Lemma call_performs_alike parameters void body rest :
  performs_alike body -> performs_alike rest ->
  performs_alike (Call (Method parameters void body) rest).
Proof.
  intros IHbody IH [|fewer] stack locals whole h; [|apply IH]. cbn [run drop].
  set (arguments := combine _ _). intros Hends.
  destruct (IHbody 0 [] arguments body h) as [fuel Hcallee];
    [intros Hstuck; now rewrite Hstuck in Hends|].
  cbn [drop] in Hcallee. destruct (run body 0 [] arguments).
  - destruct (IH _ _ _ whole h Hends) as [more Hrest]. exists (S (fuel + more)). cbn [perform].
    fold arguments. rewrite (more_fuel _ _ _ _ _ _ _ _ _ Hcallee) by (discriminate || lia).
    apply (more_fuel _ _ _ _ _ _ _ _ _ Hrest Hends). lia.
  - exists (S fuel). cbn [perform]. fold arguments. now rewrite Hcallee.
  - contradiction.
Qed.

Lemma execute_reads m arguments h :
  execute m arguments <> Stuck -> reads m arguments h (execute m arguments).
Proof.
  assert (Halike : forall c, performs_alike c).
  { fix induction 1. intros [|i rest|[parameters void body] rest].
    - now intros skip.
    - apply step_performs_alike, induction.
    - apply call_performs_alike; apply induction. }
  destruct m as [parameters void body]. intros Hends. split; [exact Hends|].
  exact (Halike body 0 _ _ body h Hends).
Qed.
