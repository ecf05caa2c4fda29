(** Methods that check their arguments, in the logic of Hoare.v. *)

From Coq Require Import Bool String List ZArith Lia.
From Flocq Require Import BinarySingleNaN.
From Plumbline Require Export Jvm.Stepping.
From Plumbline Require Import Trusted.Rings Rings.Spans.
Import ListNotations.
Local Open Scope Z_scope.

Definition answering (h : heap) (faults : list value) (claim : outcome -> Prop) : postcondition :=
  fun o after => after = h /\
    match faults with message :: _ => o = Thrown message | [] => claim o end.

Lemma yields_answers m arguments h faults claim :
  yields m arguments h (answering h faults claim) -> answers m arguments h faults claim.
Proof. intros [o after Hends [-> Hclaim]]. now exists o. Qed.

Lemma answers_yields m arguments h faults claim (Q : postcondition) :
  answers m arguments h faults claim ->
  (forall message later, faults = message :: later -> Q (Thrown message) h) ->
  (faults = [] -> forall o, claim o -> Q o h) -> yields m arguments h Q.
Proof.
  intros (o & Hreads & Hclaim) Hfault Hfine. apply (reads_yields _ _ _ _ _ Hreads).
  destruct faults; [auto | subst; eauto].
Qed.

(** Goes past a call that [answers], whose faults are the next ones that the caller must throw. *)
Tactic Notation "checking" uconstr(fact) "as" ident(Hfine) :=
  eapply answers_yields;
  [ eapply fact; eassumption
  | let Hfault := fresh in intros ? ? Hfault; returned; rewrite Hfault; now split
  | intros Hfine; try rewrite Hfine; cbn [app] ].

(** Steps through a callee without loops, and on in its caller. *)
Ltac inlined := begin; go; returned; go.

Lemma no_length_faults xy : length_faults xy = [] -> size xy = 2 * (size xy / 2).
Proof.
  unfold length_faults. generalize (Z.div2_odd (size xy)). rewrite Z.div2_div.
  destruct (Z.odd _); [discriminate | cbn [Z.b2z]; lia].
Qed.

Lemma all_pass (bad : Z -> bool) message first stop :
  flat_map (fun i => fault (bad i) (message i)) (span first stop) = [] ->
  forall i, first <= i < stop -> bad i = false.
Proof.
  intros Hnone i Hi%in_span. destruct (bad i) eqn:Hbad; [|reflexivity].
  destruct (@in_nil _ (message i)). rewrite <- Hnone. apply in_flat_map. exists i.
  rewrite Hbad. now split; [|left].
Qed.

Lemma no_coordinate_faults xy : coordinate_faults xy = [] <-> all_finite xy.
Proof.
  split.
  - intros Hnone i Hi. exact (proj1 (negb_false_iff _) (all_pass _ _ _ _ Hnone i Hi)).
  - intros Hfinite. apply no_faults. intros i Hi. now apply negb_false_iff, Hfinite.
Qed.

Definition valid_starts (starts : list Z) (count : Z) :=
  0 < size starts /\ int_of starts 0 = 0 /\ int_of starts (size starts - 1) = count /\
  forall i j, 0 <= i -> i <= j -> j < size starts -> int_of starts i <= int_of starts j.

Lemma no_start_faults xy starts : start_faults xy starts = [] -> valid_starts starts (size xy / 2).
Proof.
  intros [Hfirst [Hlast Hrising]%app_eq_nil]%app_eq_nil.
  destruct (_ || _) eqn:Hzero; [discriminate|].
  destruct (negb (_ =? _ / 2)) eqn:Hend; [discriminate|].
  unfold valid_starts, int_of. repeat split; [unfold size in *; lia .. |].
  intros i j Hi. revert j. refine (upwards _ _ _ _); [lia|]. intros j Hj IH Hsize.
  generalize (all_pass _ _ _ _ Hrising (j + 1)). rewrite Z.add_simpl_r. lia.
Qed.
