(** Segments on one line meet as their bounding boxes do. *)
From Coq Require Import List Reals Lra Classical.
From Plumbline Require Import Trusted.Grid.Spec Trusted.Segments.Spec Segments.Transversal.
Import ListNotations.
Open Scope R_scope.

(** The length that the intervals ab and cd share, negative across a gap. *)
Definition shared (a b c d : R) : R := Rmin (Rmax a b) (Rmax c d) - Rmax (Rmin a b) (Rmin c d).

Ltac split_extrema :=
  unfold Rmin, Rmax in *;
  repeat match goal with
  | |- context [Rle_dec ?a ?b] =>
    lazymatch constr:((a, b)) with context [Rle_dec] => fail | _ => destruct (Rle_dec a b) end
  end.

Lemma shared_affine : forall o k a b c d,
  shared (o + a * k) (o + b * k) (o + c * k) (o + d * k) = Rabs k * shared a b c d.
Proof.
  intros o k a b c d. unfold shared. destruct (Rle_dec 0 k) as [Hk | Hk].
  - assert (Hmin : forall x y, Rmin (o + x * k) (o + y * k) = o + Rmin x y * k)
      by (intros; split_extrema; nra).
    assert (Hmax : forall x y, Rmax (o + x * k) (o + y * k) = o + Rmax x y * k)
      by (intros; split_extrema; nra).
    rewrite !Hmax, !Hmin, Hmax, Rabs_pos_eq by exact Hk. ring.
  - assert (Hmin : forall x y, Rmin (o + x * k) (o + y * k) = o + Rmax x y * k)
      by (intros; split_extrema; nra).
    assert (Hmax : forall x y, Rmax (o + x * k) (o + y * k) = o + Rmin x y * k)
      by (intros; split_extrema; nra).
    rewrite !Hmax, !Hmin, Hmax, Rabs_left by lra. ring.
Qed.

Lemma distinct_points : forall o e : point2,
  o <> e -> 0 < (fst e - fst o) ^ 2 + (snd e - snd o) ^ 2.
Proof.
  intros [ox oy] [ex ey] Hdistinct. cbn [fst snd].
  destruct (Req_dec ex ox) as [-> | Hx]; [destruct (Req_dec ey oy) as [-> | Hy]; [easy |] |].
  - apply Rminus_eq_contra, Rsqr_pos_lt in Hy. unfold Rsqr in Hy. lra.
  - apply Rminus_eq_contra, Rsqr_pos_lt in Hx. unfold Rsqr in Hx.
    pose proof (pow2_ge_0 (ey - oy)). lra.
Qed.

Lemma on_line : forall o e c, o <> e -> side o e c = 0 -> exists t, c = along o e t.
Proof.
  intros [ox oy] [ex ey] [x y] Hlength%distinct_points. unfold side, along. cbn [fst snd] in *.
  intros Hside. destruct (Req_dec ex ox) as [-> | Hx].
  - assert (Hy : ey - oy <> 0) by nra. exists ((y - oy) / (ey - oy)). f_equal; [nra | now field].
  - exists ((x - ox) / (ex - ox)). f_equal; [field; lra |].
    apply Rmult_eq_reg_r with (ex - ox); [field_simplify |]; lra.
Qed.

(** Some line holds all four points, even if a segment has length zero. *)
Lemma common_line : forall p q r s,
  side p q r = 0 -> side p q s = 0 -> side r s p = 0 -> side r s q = 0 ->
  exists o e, o <> e /\ side o e p = 0 /\ side o e q = 0 /\ side o e r = 0 /\ side o e s = 0.
Proof.
  intros p q r s Hr Hs Hp Hq.
  destruct (classic (p = q)) as [<- | Hpq];
    [| exists p, q; unfold side in *; repeat split; easy || lra].
  destruct (classic (r = s)) as [<- | Hrs];
    [| exists r, s; unfold side in *; repeat split; easy || lra].
  destruct (classic (p = r)) as [<- | Hpr]; [| exists p, r; unfold side; repeat split; easy || lra].
  exists p, (fst p + 1, snd p). unfold side. repeat split; try lra.
  intros Hsame%(f_equal fst). cbn in Hsame. lra.
Qed.

Section Line.
Variables o e : point2.
Hypothesis Hline : o <> e.
Notation at_position := (along o e).

Lemma position_injective : forall a b, at_position a = at_position b -> a = b.
Proof.
  intros a b [= Hx Hy]. pose proof (distinct_points o e Hline) as Hlength.
  apply Rplus_eq_reg_l in Hx, Hy. destruct (Req_dec (fst e - fst o) 0) as [Hzero | Hnonzero].
  - apply Rmult_eq_reg_r with (1 := Hy). nra.
  - now apply Rmult_eq_reg_r with (1 := Hx).
Qed.

Lemma segment_positions : forall a b c, on_segment (at_position a) (at_position b) c <->
  exists t, Rmin a b <= t <= Rmax a b /\ c = at_position t.
Proof.
  intros a b c. rewrite on_segment_along.
  assert (Hcompose : forall t,
    along (at_position a) (at_position b) t = at_position (a + t * (b - a)))
    by (intros t; unfold along; cbn; f_equal; ring).
  split; intros (t & Ht & ->).
  - exists (a + t * (b - a)). split; [split_extrema; nra | apply Hcompose].
  - assert (Hbetween : (a - t) * (b - t) <= 0) by (revert Ht; split_extrema; nra).
    destruct (Req_dec a b) as [<- | Hab].
    + exists 0. rewrite Hcompose. split; [lra | f_equal; nra].
    + exists ((a - t) / (a - t - (b - t))). rewrite Hcompose.
      split; [apply root_inside; lra | f_equal; field; lra].
Qed.

Variables a b c d : R.
Let start := Rmax (Rmin a b) (Rmin c d).
Let finish := Rmin (Rmax a b) (Rmax c d).
Notation meet f := (f (at_position a) (at_position b) (at_position c) (at_position d)).

Lemma common_positions : forall x,
  meet common x <-> exists t, start <= t <= finish /\ x = at_position t.
Proof.
  intros x. unfold common, start, finish. rewrite !segment_positions.
  generalize (Rmin a b) (Rmax a b) (Rmin c d) (Rmax c d). intros low high low' high'. split.
  - intros [(t & Ht & ->) (u & Hu & <-%position_injective)].
    exists t. split; [split_extrema; lra | reflexivity].
  - intros (t & Ht & ->). split; exists t; (split; [revert Ht; split_extrema; lra | reflexivity]).
Qed.

Lemma positions_related :
  (shared a b c d < 0 -> meet disjoint) /\ (shared a b c d = 0 -> meet touching) /\
  (0 < shared a b c d -> meet overlapping).
Proof.
  change (shared a b c d) with (finish - start). repeat split; intros Hshared.
  - intros x (t & Ht & _)%common_positions. lra.
  - exists (at_position start). split; [split |].
    + apply common_positions. exists start. split; [lra | reflexivity].
    + intros x (t & Ht & ->)%common_positions. f_equal. lra.
    + unfold start. split_extrema; cbn; auto.
  - exists (at_position start), (at_position finish). rewrite !common_positions. repeat split.
    + exists start. split; [lra | reflexivity].
    + exists finish. split; [lra | reflexivity].
    + intros Hsame%position_injective. lra.
Qed.

End Line.

(** The widths that the boxes share on the two axes decide the relation. *)
Theorem collinear_related : forall p q r s,
  side p q r = 0 -> side p q s = 0 -> side r s p = 0 -> side r s q = 0 ->
  let width := shared (fst p) (fst q) (fst r) (fst s) in
  let height := shared (snd p) (snd q) (snd r) (snd s) in
  (width < 0 \/ height < 0 -> disjoint p q r s) /\
  (width = 0 /\ height = 0 -> touching p q r s) /\
  (0 < width \/ 0 < height -> overlapping p q r s).
Proof.
  intros p q r s Hr Hs Hp Hq.
  destruct (common_line p q r s Hr Hs Hp Hq) as (o & e & Hline & Hp' & Hq' & Hr' & Hs').
  apply on_line in Hp' as [a ->], Hq' as [b ->], Hr' as [c ->], Hs' as [d ->]; try exact Hline.
  destruct (positions_related o e Hline a b c d) as (Hdisjoint & Htouching & Hoverlapping).
  cbn [along fst snd]. rewrite !shared_affine.
  assert (Hlength : 0 < Rabs (fst e - fst o) + Rabs (snd e - snd o)).
  { pose proof (distinct_points o e Hline) as Hsquares. clear - Hsquares. split_Rabs; nra. }
  pose proof (Rabs_pos (fst e - fst o)) as Hx. pose proof (Rabs_pos (snd e - snd o)) as Hy.
  clear Hp Hq Hr Hs.
  repeat split; intros Hboxes; [apply Hdisjoint | apply Htouching | apply Hoverlapping]; nra.
Qed.
