(** Segments whose ends are not all on one line: four orientations tell how they meet. *)
From Coq Require Import List Reals Lra.
From Plumbline Require Import Trusted.Grid.Spec Trusted.Segments.Spec.
Import ListNotations.
Open Scope R_scope.

Definition side (p q c : point2) : R :=
  (fst q - fst p) * (snd c - snd p) - (snd q - snd p) * (fst c - fst p).

Definition along (p q : point2) (t : R) : point2 :=
  (fst p + t * (fst q - fst p), snd p + t * (snd q - snd p)).

Lemma on_segment_along : forall p q c,
  on_segment p q c <-> exists t, 0 <= t <= 1 /\ c = along p q t.
Proof. now intros [px py] [qx qy] c. Qed.

Lemma side_along : forall p q r s t, side r s (along p q t) = (1 - t) * side r s p + t * side r s q.
Proof. intros. unfold side, along. cbn. ring. Qed.

Lemma side_on_segment : forall p q c, on_segment p q c -> side p q c = 0.
Proof. intros p q c (t & _ & ->)%on_segment_along. unfold side, along. cbn. ring. Qed.

Lemma along_ends : forall p q, along p q 0 = p /\ along p q 1 = q.
Proof. intros [px py] [qx qy]. unfold along. cbn. split; f_equal; ring. Qed.

(** A segment with both ends on one side of a line misses every segment on that line. *)
Theorem one_side_disjoint : forall p q r s,
  0 < side p q r * side p q s \/ 0 < side r s p * side r s q -> disjoint p q r s.
Proof.
  assert (Hmiss : forall p q r s c,
    0 < side r s p * side r s q -> on_segment p q c -> on_segment r s c -> False).
  { intros p q r s c Hsame (t & Ht & ->)%on_segment_along Hzero%side_on_segment.
    rewrite side_along in Hzero.
    revert Hsame Hzero. generalize (side r s p) (side r s q). intros a b Hsame Hzero.
    assert (Ha : (1 - t) * (a * a) + t * (a * b) = 0) by (rewrite <- (Rmult_0_r a), <- Hzero; ring).
    assert (Hsquare : 0 < a * a) by (apply Rsqr_pos_lt; intros ->; lra).
    clear Hzero. destruct (Rle_dec (a * a) (a * b)); nra. }
  intros p q r s [Hsame | Hsame] c [Hpq Hrs]; eauto.
Qed.

(** Where a linear function that changes sign on [0, 1] is zero. *)
Lemma root_inside : forall a b, a * b <= 0 -> a - b <> 0 -> 0 <= a / (a - b) <= 1.
Proof.
  intros a b Hsigns Hslope. set (t := a / (a - b)).
  assert (Hproduct : a * b = t * (t - 1) * (a - b) ^ 2) by (unfold t; now field).
  assert (Hsquare : 0 < (a - b) ^ 2) by nra. assert (Ht : t * (t - 1) <= 0) by nra. nra.
Qed.

Section Straddling.
Variables p q r s : point2.
Hypothesis Hrs : side p q r * side p q s <= 0.
Hypothesis Hpq : side r s p * side r s q <= 0.
Hypothesis Hspread : ~ (side p q r = 0 /\ side p q s = 0 /\ side r s p = 0 /\ side r s q = 0).

Let t := side r s p / (side r s p - side r s q).
Let u := side p q r / (side p q r - side p q s).

Lemma slopes : side r s p - side r s q <> 0 /\ side p q r - side p q s <> 0.
Proof.
  assert (Hopposite : side r s p - side r s q = side p q s - side p q r) by (unfold side; ring).
  split; intros Hzero; apply Hspread;
    replace (side r s q) with (side r s p) in * by lra;
    replace (side p q s) with (side p q r) in * by lra; repeat split; nra.
Qed.

Lemma same_point : along p q t = along r s u.
Proof.
  generalize slopes. unfold t, u, along, side. intros [Ht Hu]. f_equal; field; split; lra.
Qed.

Lemma one_common_point : unique (common p q r s) (along p q t).
Proof.
  destruct slopes as [Ht Hu]. split; [split |].
  - apply on_segment_along. exists t. split; [now apply root_inside | reflexivity].
  - apply on_segment_along. exists u. split; [now apply root_inside | apply same_point].
  - intros c [(v & _ & ->)%on_segment_along Hzero%side_on_segment]. rewrite side_along in Hzero.
    f_equal. apply Rmult_eq_reg_r with (2 := Ht). unfold t. field_simplify; lra.
Qed.

(** With no end on the other segment's line, the segments cross. *)
Theorem straddling_crossing :
  side p q r <> 0 -> side p q s <> 0 -> side r s p <> 0 -> side r s q <> 0 -> crossing p q r s.
Proof.
  intros Hr Hs Hp Hq. exists (along p q t). split; [apply one_common_point |].
  destruct one_common_point as [[Hfirst%side_on_segment Hsecond%side_on_segment] _].
  intros [Hend | [Hend | [Hend | [Hend | []]]]]; rewrite <- Hend in *; contradiction.
Qed.

(** Otherwise they touch at that end. *)
Theorem straddling_touching :
  side p q r = 0 \/ side p q s = 0 \/ side r s p = 0 \/ side r s q = 0 -> touching p q r s.
Proof.
  intros Hend. exists (along p q t). split; [apply one_common_point |].
  destruct slopes as [Ht Hu], (along_ends p q) as [Hp Hq], (along_ends r s) as [Hr Hs].
  pose proof same_point as Hsame. cbn [In]. destruct Hend as [Hzero | [Hzero | [Hzero | Hzero]]].
  - replace u with 0 in Hsame by (unfold u; rewrite Hzero; lra). rewrite Hsame. auto.
  - replace u with 1 in Hsame by (unfold u; rewrite Hzero; field; lra). rewrite Hsame. auto.
  - replace t with 0 by (unfold t; rewrite Hzero; lra). auto.
  - replace t with 1 by (unfold t; rewrite Hzero; field; lra). auto.
Qed.

End Straddling.
