(** What is known of a point's place after some of the edges, and why one comparison of doubles can
    pass over an edge. *)

From Coq Require Import Bool List ZArith Reals Lra Lia.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Import Trusted.Grid.Spec Trusted.Rings Arith.Doubles Jvm.Arrays.
From Plumbline Require Import Rings.Crossing Rings.Spans.
Import ListNotations.
Local Open Scope R_scope.

(** Restates the outcomes of tests on finite doubles over the reals. *)
Ltac compared :=
  repeat lazymatch goal with
  | H : at_most _ _ = _ |- _ => unfold at_most, less, equal in H
  | H : less _ _ = _ |- _ => unfold less in H
  | H : equal _ _ = _ |- _ => unfold equal in H
  | H : context [Bcompare ?a ?b] |- _ =>
    rewrite Bcompare_correct in H by assumption; change (Rcompare _ _) with
      (Rcompare (real a) (real b)) in H;
    destruct (Rcompare_spec (real a) (real b)); try discriminate H; clear H
  end.

(** * The quick tests *)

Definition zero_or_nan (x y : double) := (x ⊖ y) ⊗ nearest_double 0 0.

Lemma zero_or_nan_cases x y :
  zero_or_nan x y = B754_nan \/ (finite x /\ finite y /\ exists s, zero_or_nan x y = B754_zero s).
Proof.
  unfold zero_or_nan. assert (Hoperands := operation_finite Minus x y).
  cbn [on_doubles] in Hoperands.
  destruct (x ⊖ y); try (now left); right; destruct (Hoperands eq_refl) as (Hx & Hy & _);
    repeat split; try assumption; now eexists.
Qed.

(** Strictly above y, or strictly below. *)
Definition beside (above : bool) (y height : R) := if above then y < height else height < y.

Lemma height_test (above : bool) qx qy y : finite y -> let height := zero_or_nan qx qy ⊕ qy in
  (if above then less y height else less height y) = true ->
  finite qx /\ finite qy /\ beside above (real y) (real qy).
Proof.
  intros Hy. destruct (zero_or_nan_cases qx qy) as [->|(Hqx & Hqy & s & ->)]; cbv zeta.
  - now destruct above, y as [|[]| |].
  - assert (Hsum : finite (B754_zero s ⊕ qy) /\ real (B754_zero s ⊕ qy) = real qy)
      by now destruct s, qy as [[]| | |].
    destruct Hsum as [Hfinite <-]. now destruct above; rewrite less_true.
Qed.

(** The sign bit of a difference that is not zero is right, even after an overflow. *)
Lemma difference_sign a y : finite a -> finite y -> (forall s, a ⊖ y <> B754_zero s) ->
  beside (negb (Bsign (a ⊖ y))) (real y) (real a).
Proof.
  intros Ha Hy Hnonzero. assert (Hapart : real a <> real y).
  { intros Hsame. generalize (operation_cases Minus a y Ha Hy). cbn [on_reals on_doubles].
    rewrite (Rminus_diag_eq _ _ Hsame), rnd_0, Rabs_R0, Rlt_bool_true by apply bpow_gt_0.
    destruct (a ⊖ y) as [s| | |s m e Hbounded]; intros [Hfinite Hzero]; try easy.
    - now apply (Hnonzero s).
    - apply eq_0_F2R in Hzero. now destruct s. }
  generalize (Bminus_correct 53 1024 _ _ mode_NE a y Ha Hy). fold (dsub a y) (real a) (real y).
  destruct (Rlt_bool _ _).
  - intros (_ & _ & ->). destruct (Rcompare_spec (real a - real y) 0); cbn; lra.
  - intros [->%overflow_sign Hopposite].
    assert (Hsigned : forall d : double, if Bsign d then real d <= 0 else 0 <= real d).
    { intros [[]|[]| |[]]; cbn; try lra; [now apply F2R_le_0 | now apply F2R_ge_0]. }
    generalize (Hsigned a) (Hsigned y). rewrite Hopposite. destruct (Bsign y); cbn; lra.
Qed.

Lemma positive_product s a b : less (B754_zero s) (a ⊗ b) = true ->
  (forall s, a <> B754_zero s) /\ (forall s, b <> B754_zero s) /\ Bsign a = Bsign b.
Proof.
  intros Hless. assert (Hsign : Bsign (a ⊗ b) = false /\ is_nan (a ⊗ b) = false)
    by now destruct (a ⊗ b) as [|[]| |[]].
  destruct a as [|sa| |sa ma ea Ha], b as [|sb| |sb mb eb Hb]; try easy.
  all: repeat split; try discriminate; apply xorb_eq; destruct Hsign as [Hsign Hnumber].
  all: try exact Hsign. rewrite <- Hsign. symmetry. clear Hsign Hless.
  set (a := B754_finite sa _ _ _) in *. set (b := B754_finite sb _ _ _) in *.
  generalize (Bmult_correct 53 1024 _ _ mode_NE a b). destruct (Rlt_bool _ _).
  - intros (_ & _ & Hsign). exact (Hsign Hnumber).
  - exact (overflow_sign _ _).
Qed.

Lemma edge_test py qx qy y : finite py -> finite y ->
  less (zero_or_nan qx qy) ((py ⊖ y) ⊗ (qy ⊖ y)) = true -> finite qx /\ finite qy /\
  exists above, beside above (real y) (real py) /\ beside above (real y) (real qy).
Proof.
  intros Hpy Hy. destruct (zero_or_nan_cases qx qy) as [->|(Hqx & Hqy & s & ->)]; [discriminate|].
  intros (Hp & Hq & Hsigns)%positive_product. repeat split; try assumption.
  exists (negb (Bsign (py ⊖ y))). split; [|rewrite Hsigns]; now apply difference_sign.
Qed.

(** * Progress round a ring *)

Local Open Scope Z_scope.

(** [Winding.NONE]. *)
Notation no_winding := (-2147483648).

(** All is finite, the point is off the edges, and they cross the ray [w] times, of at most [n]. *)
Definition counted (is_finite : Prop) (es : list edge) (c : point2) (n w : Z) :=
  is_finite /\ ~ on_boundary es c /\ w = crossings c es /\ - n <= w <= n.

Definition scanned (is_finite : Prop) (es : list edge) (c : point2) (n w : Z) :=
  (w = no_winding /\ (is_finite -> on_boundary es c)) \/ counted is_finite es c n w.

Section Ring.
Variables (xy : list double) (first stop : Z) (x y : R).
Local Notation c := (x, y).
Local Notation previous k := (vertex xy (before first stop k)).

Definition passed (k w : Z) :=
  counted (finite_vertices xy first k) (path xy first stop k) c (k - first) w.

Definition run_beside (above : bool) (k j : Z) :=
  forall i, k <= i <= j -> finite_vertex xy i /\ beside above y (real (y_of xy i)).

Lemma passed_none : passed first 0.
Proof.
  unfold passed. rewrite path_empty. split; [intros i; lia|].
  split; [apply on_boundary_nil | split; [reflexivity | lia]].
Qed.

Lemma passed_edge k w : first <= k -> passed k w -> finite_vertex xy k ->
  ~ on_segment (previous k) (vertex xy k) c ->
  passed (k + 1) (w + crossing c (previous k, vertex xy k)).
Proof.
  intros Hk (Hfinite & Hoff & Hw & Hrange) Hvertex Hedge. unfold passed, counted.
  rewrite path_next, on_boundary_app, on_boundary_single, crossings_app, <- Hw by exact Hk.
  assert (Hone := crossing_range c (previous k, vertex xy k)). split; [|split; [tauto|]].
  - intros i Hi. destruct (Z.eq_dec i k) as [->|]; [exact Hvertex | apply Hfinite; lia].
  - cbn [crossings fold_right]. lia.
Qed.

Lemma passed_beside above k w : first <= k -> passed k w -> finite_vertex xy k ->
  beside above y (real (y_of xy (before first stop k))) -> beside above y (real (y_of xy k)) ->
  passed (k + 1) w.
Proof.
  intros Hk Hpassed Hvertex Hp Hq.
  assert (Hedge : ~ on_segment (previous k) (vertex xy k) c /\
    crossing c (previous k, vertex xy k) = 0) by (apply edge_beside_ray; destruct above; tauto).
  destruct Hedge as [Hoff Hzero]. rewrite <- (Z.add_0_r w), <- Hzero. now apply passed_edge.
Qed.

Lemma passed_run above k w : first <= k -> passed (k + 1) w ->
  forall j, k <= j -> run_beside above k j -> passed (j + 1) w.
Proof.
  intros Hk Hpassed. refine (upwards _ _ _ _); [easy|]. intros j Hj IH Hrun.
  apply (passed_beside above); rewrite ?before_next by lia; try (apply Hrun); try lia.
  apply IH. intros i Hi. apply Hrun. lia.
Qed.

Lemma on_ring k : first <= k < stop -> on_segment (previous k) (vertex xy k) c ->
  on_boundary (path xy first stop stop) c.
Proof.
  intros Hk Hon. do 2 eexists. split; [|exact Hon]. apply in_map_iff. exists k. now rewrite in_span.
Qed.
End Ring.
