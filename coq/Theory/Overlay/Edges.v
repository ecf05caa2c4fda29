(** A triangle that touches an edge between its ends overlaps a triangle beside that edge, and so is
    that triangle. Hence edges of the result meet at their ends only. *)

From Coq Require Import List ZArith Reals Lra Lia.
From Plumbline Require Import Overlay.Conditions Overlay.Cover.
Local Open Scope R_scope.

Definition between (p q c : point2) := exists t, 0 < t < 1 /\ c = mean (1 - t) t 0 p q q.

Lemma between_swap p q c : between p q c -> between q p c.
Proof. intros (t & Ht & ->). exists (1 - t). split; [lra | unfold mean; f_equal; ring]. Qed.

Lemma segment_cases p q c : on_segment p q c -> c = p \/ c = q \/ between p q c.
Proof.
  intros (t & [[Hlow| <-] Hhigh] & ->)%segment_mean; [right | left].
  1: destruct Hhigh as [Hhigh| ->]; [right; now exists t | left].
  all: destruct p, q; unfold mean; cbn; f_equal; ring.
Qed.

Lemma sides_on_edge p q r t : let c := mean (1 - t) t 0 p q q in
  side q r c = (1 - t) * side p q r /\ side r p c = t * side p q r /\ side p q c = 0.
Proof. unfold mean. repeat split; by_coordinates. Qed.

(** Go a little from c towards g, which is inside the second triangle and left of the first's
    edge. *)
Lemma triangles_overlap p q r a b d c g : 0 < side p q r -> between p q c ->
  0 < side a b d -> on_segment a b c -> inside a b d g -> 0 < side p q g ->
  exists x, inside p q r x /\ inside a b d x.
Proof.
  intros Hfirst (t & Ht & Hc) Hsecond (s & Hs & Hon)%segment_mean (Hga & Hgb & Hgd) Hleft.
  destruct (sides_on_edge p q r t) as (Hp & Hq & Hr), (sides_on_edge a b d s) as (Ha & Hb & Hd).
  rewrite <- Hc in Hp, Hq, Hr. rewrite <- Hon in Ha, Hb, Hd. clear Hc Hon.
  destruct (stays_positive (side q r c) (side q r g)) as (e1 & He1 & Hstays1);
    [rewrite Hp; apply Rmult_lt_0_compat; lra|].
  destruct (stays_positive (side r p c) (side r p g)) as (e2 & He2 & Hstays2);
    [rewrite Hq; apply Rmult_lt_0_compat; lra|].
  assert (exists e, 0 < e <= e1 /\ 0 < e <= e2) as (e & Hsmall1 & Hsmall2)
    by (destruct (Rle_lt_dec e1 e2); [exists e1 | exists e2]; lra).
  assert (Henters : forall u v, 0 <= u -> 0 < v -> 0 < (1 - e) * u + e * v)
    by (clear - He1 Hsmall1; intros; nra).
  exists (mean (1 - e) e 0 c g g). unfold inside.
  rewrite !side_of_mean, !Rmult_0_l, !Rplus_0_r by lra.
  repeat split; auto; apply Henters; try assumption; rewrite ?Ha, ?Hb;
    try apply Rmult_le_pos; lra.
Qed.

Lemma inner_point_off_line p q r a b d : 0 < side p q r -> 0 < side a b d ->
  exists g, inside a b d g /\
    (0 < side p q g \/ side p q g < 0 /\ (side p q a < 0 \/ side p q b < 0 \/ side p q d < 0)).
Proof.
  intros Hfirst Hsecond.
  assert (Hsome : ~ (side p q a = 0 /\ side p q b = 0 /\ side p q d = 0)).
  { assert (Hareas : side p q r * side a b d =
      (side p r d - side p r a) * (side p q b - side p q a) -
      (side p r b - side p r a) * (side p q d - side p q a)) by by_coordinates.
    intros (Ha & Hb & Hd). rewrite Ha, Hb, Hd in Hareas.
    generalize (Rmult_lt_0_compat _ _ Hfirst Hsecond). lra. }
  assert (Htry : forall u v w, 0 < u -> 0 < v -> 0 < w -> u + v + w = 1 ->
    exists g, inside a b d g /\ side p q g = u * side p q a + v * side p q b + w * side p q d).
  { intros u v w Hu Hv Hw Hsum. exists (mean u v w a b d). split; [|now apply side_of_mean].
    unfold inside. destruct (sides_of_mean u v w a b d Hsum) as (-> & -> & ->).
    repeat split; now apply Rmult_lt_0_compat. }
  destruct (Htry (1 / 2) (1 / 4) (1 / 4)) as (f & Hf & Sf), (Htry (1 / 4) (1 / 2) (1 / 4))
    as (g & Hg & Sg),
    (Htry (1 / 4) (1 / 4) (1 / 2)) as (h & Hh & Sh); try lra.
  destruct (Req_dec (side p q f) 0);
    [destruct (Req_dec (side p q g) 0); [exists h | exists g] | exists f];
    (split; [assumption | lra]).
Qed.

Section Edges.
Context {C : cells} {triangles steps : Z}.
Hypothesis Hfit : fit C triangles steps.
Local Notation tail := (tail C).
Local Notation head := (head C).

(** A side, and the corner opposite it. *)
Lemma apex x turns : bounds_area C triangles x turns -> exists v, let r := position C v in
  0 < side (tail x) (head x) r /\ field C (label C (3 * (x / 3))) 3 = turns /\
  (forall g, inside (tail x) (head x) r g -> @is_inside C g (x / 3)) /\
  forall y, (y / 3 = x / 3)%Z -> y = x \/ tail y = head x /\ head y = r \/ tail y = r /\ head y =
    tail x.
Proof.
  intros (Hx & Hturn & Hturns). remember (x / 3)%Z as t.
  assert (Hcorner : forall y, (y / 3 = t -> y = 3 * t \/ y = 3 * t + 1 \/ y = 3 * t + 2)%Z)
    by (intros y; Z.div_mod_to_equations; lia).
  destruct (triangular _ _ _ Hfit t) as ((Hp & Hpq) & (Hq & Hqr) & (Hr & _) & _);
    [Z.div_mod_to_equations; lia|].
  unfold turn, is_inside, inside, Conditions.head, Conditions.tail, leads in *.
  destruct (Hcorner x) as [-> |[-> | ->]]; [easy | exists (origin C (3 * t + 2)) |
    exists (origin C (3 * t)) | exists (origin C (3 * t + 1))]; cbv zeta; rewrite ?Hp, ?Hq, ?Hr.
  all: split; [assumption || (rewrite side_turn; assumption) ||
    (rewrite <- side_turn; assumption)|].
  all: split; [congruence|]; (split; [clear; tauto|]).
  all: intros y [-> |[-> | ->]]%Hcorner; rewrite ?Hp, ?Hq, ?Hr; auto.
Qed.

Lemma sides_apart x y c : bounds_area C triangles x 1 -> bounds_area C triangles y 1 ->
  (exists z, bounds_area C triangles z 0 /\ tail z = head x /\ head z = tail x) \/
    is_on_rim C (tail x) (head x) ->
  between (tail x) (head x) c -> on_segment (tail y) (head y) c -> x = y.
Proof.
  intros Hx Hy Hright Hbetween Hon.
  destruct (apex x 1 Hx) as (v & Harea & _ & Hinside & Hsides),
    (apex y 1 Hy) as (w & Hother & Hfull & Hwithin & _).
  assert (Hsame : forall z turns g, bounds_area C triangles z turns -> @is_inside C g (z / 3) ->
    inside (tail y) (head y) (position C w) g -> (y / 3 = z / 3)%Z).
  { intros z turns g [Hz _] Hg Hin%Hwithin. destruct Hy as [Hy _].
    apply (interiors_disjoint Hfit g); try assumption; clear - Hy Hz; Z.div_mod_to_equations; lia. }
  destruct (inner_point_off_line _ _ _ _ _ _ Harea Hother) as (g & Hg & [Hleft|[Hbeyond Hcorner]]).
  - destruct (triangles_overlap _ _ _ _ _ _ _ _ Harea Hbetween Hother Hon Hg Hleft)
      as (m & Hm%Hinside & Hboth).
    destruct (Hsides y (Hsame _ _ _ Hx Hm Hboth)) as [->|Hnext]; [easy | exfalso].
    apply segment_mean in Hon as (s & _ & Hon). destruct Hbetween as (t & Ht & Hc).
    destruct (sides_on_edge (tail y) (head y) c s) as (_ & _ & Hline),
      (sides_on_edge (tail x) (head x) (position C v) t) as (Hp & Hq & _).
    rewrite <- Hon in Hline. rewrite <- Hc in Hp, Hq. clear - Hnext Hline Hp Hq Ht Harea.
    destruct Hnext as [[Htail Hhead]|[Htail Hhead]]; rewrite Htail, Hhead in Hline; nra.
  - exfalso. destruct Hright as [(z & Hz & Htail & Hhead)|[Hrim|Hrim]].
    + destruct (apex z 0 Hz) as (u & Hfacing & Hempty & Hbeside & _). rewrite Htail, Hhead in *.
      destruct (triangles_overlap _ _ _ _ _ _ c g Hfacing
        (between_swap _ _ _ Hbetween) Hother Hon Hg)
        as (m & Hm%Hbeside & Hboth); [rewrite side_swap; lra|].
      rewrite (Hsame _ _ _ Hz Hm Hboth) in Hfull. congruence.
    + generalize (Hrim (origin C y)) (Hrim (origin C (mate C y))) (Hrim w).
      unfold Conditions.head, Conditions.tail in *. lra.
    + specialize (Hrim v). lra.
Qed.

Theorem edges_apart first_side p q r s x y c :
  (0 <= x -> 0 <= y ->
  x + 1 < 3 * triangles + 4 + 2 * steps -> y + 1 < 3 * triangles + 4 + 2 * steps ->
  x <> y -> is_edge C triangles first_side p q x -> is_edge C triangles first_side r s y ->
  on_segment p q c -> on_segment r s c -> c = p \/ c = q)%Z.
Proof.
  intros Hx Hy Hx_last Hy_last Hother ((_ & Hx_back & _) & <- & <- & _ & Hx_left & Hright)
    ((_ & Hy_back & _) & <- & <- & _ & Hy_left & _) [|[|Hbetween]]%segment_cases Hon; auto.
  destruct (paired _ _ _ Hfit (x + 1)%Z) as (_ & Hx_mate & _), (paired _ _ _ Hfit (y + 1)%Z)
    as (_ & Hy_mate & _);
    try lia.
  enough (Hsame : mate C (x + 1) = mate C (y + 1)) by (rewrite Hsame in Hx_mate; lia).
  apply (sides_apart _ _ c Hx_left Hy_left); unfold Conditions.head, Conditions.tail;
    rewrite ?Hx_mate, ?Hy_mate, ?Hx_back, ?Hy_back; try assumption.
  destruct Hright as [(z & Hz & Htail & Hhead)|Hrim]; [left; exists z | now right].
  now rewrite Htail, Hhead.
Qed.
End Edges.
