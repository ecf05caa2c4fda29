(** Winding numbers that are added up by key say whether a point is in a polygon. *)

From Coq Require Import Bool List ZArith Reals Lia.
From Plumbline Require Import Rings.Crossing Rings.Angles Overlay.Conditions.
Local Open Scope Z_scope.

Lemma encloses_by_crossings rule es c : closed es -> ~ on_boundary es c ->
  (exists turns, winds es c turns /\ fills rule turns) <-> fills rule (crossings c es).
Proof.
  intros Hclosed Hoff. assert (Hwinds := crossings_wind es c Hclosed Hoff). split; [|eauto].
  intros (turns & Hturns & Hfills). now rewrite (winds_unique _ _ _ _ Hwinds Hturns).
Qed.

Section Polygon.
Variables (rule : fill_rule) (c : point2) (ring_at : Z -> list edge) (first stop : Z).
Hypothesis ordered : 0 <= first <= stop.
Hypothesis rings_closed : forall r, closed (ring_at r).
Hypothesis off_rings : each first stop (fun r => ~ on_boundary (ring_at r) c).

Definition tally (hole : Z) :=
  sum (fun r => Z.b2z (hole =? hole_key rule first r) * crossings c (ring_at r)) first stop.

Let by_tallies := fills rule (tally 0) /\ ~ exists hole, 0 < hole /\ fills rule (tally hole).
Let encloses es := exists turns, winds es c turns /\ fills rule turns.

Lemma rings_together : each first stop (fun r => hole_key rule first r = 0) ->
  encloses (concat (map ring_at (span first stop))) <-> by_tallies.
Proof.
  intros Hkeys. unfold encloses, by_tallies. rewrite <- flat_map_concat_map, encloses_by_crossings.
  - replace (tally 0) with (crossings c (flat_map ring_at (span first stop))).
    + split; [|tauto]. intros Hfills. split; [exact Hfills|]. intros (hole & Hhole & Hempty).
      unfold tally in Hempty. rewrite sum_zero in Hempty; [now apply fills_nothing in Hempty|].
      intros r ->%Hkeys. now destruct hole.
    + unfold tally. rewrite (sum_same _ (fun r => crossings c (ring_at r)))
        by (intros r ->%Hkeys; apply Z.mul_1_l).
      clear. unfold sum. induction (span first stop) as [|r rest IH]; [easy|].
      cbn [flat_map]. now rewrite crossings_app, IH.
  - now apply closed_flat_map.
  - intros (p & q & (r & Hr%in_span & Hin)%in_flat_map & Hon). apply (off_rings r Hr).
    now exists p, q.
Qed.

Lemma shell_less_holes : rule = ShellsLessHoles -> first < stop ->
  encloses (ring_at first) /\
    ~ Exists encloses (map ring_at (span (first + 1) stop)) <-> by_tallies.
Proof.
  intros Hrule Hshell.
  assert (Hkey : forall r, hole_key rule first r = if r =? first then 0 else r)
    by (intros r; unfold hole_key; rewrite Hrule; now destruct (r =? first)).
  assert (Hring :
    each first stop (fun r => encloses (ring_at r) <-> fills rule (tally (hole_key rule first r)))).
  { intros r Hr. unfold encloses, tally. rewrite encloses_by_crossings, (sum_single _ first r) by
      (auto; intros j Hj Hother; rewrite !Hkey, (proj2 (Z.eqb_neq _ (if j =? first then _ else _)));
       destruct (Z.eqb_spec j first), (Z.eqb_spec r first); easy || lia).
    now rewrite Z.eqb_refl, Z.mul_1_l. }
  unfold by_tallies. rewrite (Hring first), Hkey, Z.eqb_refl, Exists_map, Exists_exists by lia.
  apply and_iff_compat_l, not_iff_compat. split.
  - intros (r & Hr%in_span & Hin%Hring); [|lia]. exists r. rewrite Hkey in Hin.
    destruct (Z.eqb_spec r first); [|split]; easy || lia.
  - intros (r & Hr & Hfills). destruct (Z_lt_le_dec first r), (Z_lt_le_dec r stop).
    1: { exists r. rewrite in_span, (Hring r), Hkey, (proj2 (Z.eqb_neq r first)) by lia.
    split; [lia | easy]. }
    all: unfold tally in Hfills; rewrite sum_zero in Hfills; [now apply fills_nothing in Hfills|].
    all: intros j Hj; rewrite Hkey, (proj2 (Z.eqb_neq r _));
      [easy | destruct (Z.eqb_spec j first); lia].
Qed.

Lemma in_polygon_by_tallies : in_polygon rule c (map ring_at (span first stop)) <-> by_tallies.
Proof.
  destruct (Z.eq_dec stop first) as [Hempty|Hshell].
  - rewrite <- rings_together by (intros r; lia). unfold encloses. rewrite Hempty, span_empty.
    now destruct rule.
  - assert (Hcases : rule = ShellsLessHoles \/ (rule_number rule =? 4) = false)
      by (destruct rule; auto).
    destruct Hcases as [Hrule|Hplain].
    + rewrite <- shell_less_holes, (span_split first (first + 1)), span_next, span_empty
        by (easy || lia).
      unfold encloses. now rewrite Hrule.
    + rewrite <- rings_together by (intros r _; unfold hole_key; now rewrite Hplain).
      unfold encloses. now destruct rule.
Qed.
End Polygon.
