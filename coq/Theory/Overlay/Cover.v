(** Mates cross a ray in opposite ways. So at most one triangle counts round a point, and its label
    is the sum of the steps that cross the point's ray. *)

From Coq Require Import List ZArith Reals Lia Classical_Prop Classical_Pred_Type.
From Plumbline Require Import Overlay.Conditions.
Local Open Scope Z_scope.

Section Cover.
Context {C : cells} {triangles steps : Z}.
Hypothesis Hfit : fit C triangles steps.
Variable c : point2.

Local Notation outside := (3 * triangles).
Local Notation forward s := (3 * triangles + 4 + 2 * s).

Definition step_ray (x : Z) := ray c (tail C x) (tail C (x + 1)).

Let side_ray x := ray c (tail C x) (head C x).
Let round t := rays c (tail C (3 * t)) (tail C (3 * t + 1)) (tail C (3 * t + 2)).
Let jumps (weight : Z -> Z) := sum (fun s =>
  (weight (label C (forward s + 1)) - weight (label C (forward s))) * step_ray (forward s)) 0 steps.

Lemma sum_short f x : sum f x (x + 2) = f x + f (x + 1) /\
  sum f x (x + 3) = f x + f (x + 1) + f (x + 2) /\
  sum f x (x + 4) = f x + f (x + 1) + f (x + 2) + f (x + 3).
Proof.
  generalize (sum_empty f x) (sum_next f x x) (sum_next f x (x + 1)) (sum_next f x (x + 2))
    (sum_next f x (x + 3)).
  rewrite <- !Z.add_assoc. cbn [Z.add Pos.add Pos.succ]. lia.
Qed.

Lemma balance weight :
  sum (fun t => weight (label C (3 * t)) * round t) 0 triangles +
  weight 0 * sum side_ray outside (outside + 4) = jumps weight.
Proof.
  destruct Hfit as [[Htriangles Hsteps] Hpaired Htriangular Hframed Hthin].
  pose (f x := weight (label C x) * side_ray x).
  assert (Hall : sum f 0 (forward steps) = 0).
  { apply sum_cancels with (mate C). intros x (Hrange & Hback & Hlabel)%Hpaired.
    repeat split; try easy. unfold f, side_ray, head. rewrite Hback, Hlabel, ray_swap. lia. }
  assert (Hinner : sum f 0 outside = sum (fun t => weight (label C (3 * t)) * round t) 0 triangles).
  { rewrite <- (Z.add_0_l outside), sum_of_records by lia. apply sum_same.
    intros t ((Hp & Hpq) & (Hq & Hqr) & (Hr & _) & _)%Htriangular.
    rewrite Z.add_0_l, (proj1 (proj2 (sum_short _ _))). unfold f, side_ray, round, rays, head, tail.
    rewrite Hp, Hq, Hr, <- Hqr, <- Hpq. lia. }
  assert (Houter : sum f outside (outside + 4) = weight 0 * sum side_ray outside (outside + 4)).
  { destruct Hframed as (Hzero & (_ & Hp) & (_ & Hq) & (_ & Hr) & _).
    rewrite !(proj2 (proj2 (sum_short _ _))). unfold f. rewrite <- Hr, <- Hq, <- Hp, Hzero. lia. }
  assert (Hjumps : sum f (outside + 4) (forward steps) = -1 * jumps weight).
  { unfold jumps. rewrite sum_of_records, <- sum_scaled by lia. apply sum_same.
    intros s (key & Hthere & Hback & _)%Hthin. rewrite (proj1 (sum_short _ _)).
    unfold f, side_ray, step_ray, head, tail.
    rewrite Hthere, Hback, (ray_swap c (position C (origin C (forward s)))). lia. }
  rewrite (sum_split f 0 (outside + 4)), (sum_split f 0 outside) in Hall; lia.
Qed.

Lemma round_not_negative : each 0 triangles (fun t => 0 <= round t).
Proof. intros t Ht. apply rays_not_negative. now apply Hfit. Qed.

Lemma covered_at_most_once : sum round 0 triangles <= 1.
Proof.
  assert (Hbalance := balance (fun _ => 1)). unfold jumps in Hbalance.
  rewrite (sum_zero _ 0 steps), sum_scaled, (proj2 (proj2 (sum_short _ _))) in Hbalance by easy.
  destruct (framed _ _ _ Hfit) as (_ & (Hp & _) & (Hq & _) & (Hr & _) & (Hs & _) & Hlow & Hhigh).
  assert (Hbox := level_quadrangle c _ _ _ _ Hlow Hhigh).
  unfold side_ray, head, tail in *. rewrite Hp, Hq, Hr, Hs in Hbalance. lia.
Qed.

Lemma one_triangle t u : 0 <= t < triangles -> 0 <= u < triangles -> t <> u ->
  round t + round u <= 1.
Proof.
  intros Ht Hu Hother. assert (Htwo := fun j k => sum_of_two _ _ j k _ round_not_negative).
  generalize (Htwo t u) (Htwo u t) covered_at_most_once. lia.
Qed.

Definition is_inside t := inside (tail C (3 * t)) (tail C (3 * t + 1)) (tail C (3 * t + 2)) c.

Lemma interiors_disjoint t u : 0 <= t < triangles -> 0 <= u < triangles ->
  is_inside t -> is_inside u -> t = u.
Proof.
  intros Ht Hu Hfirst%rays_inside Hsecond%rays_inside.
  generalize (one_triangle t u Ht Hu). unfold round. lia.
Qed.

(** The label of a point is that of its triangle, or the empty one. *)
Lemma point_label : exists n, (n = 0 \/ exists t, 0 <= t < triangles /\ n = label C (3 * t)) /\
  forall weight, weight 0 = 0 -> weight n = jumps weight.
Proof.
  destruct (classic (exists t, 0 <= t < triangles /\ round t <> 0)) as [(t & Ht & Hround)|Hnone].
  - exists (label C (3 * t)). split; [eauto|]. intros weight Hzero.
    assert (Hpositive := round_not_negative t Ht). cbv beta in Hpositive.
    assert (Hothers : each 0 triangles (fun u => u <> t -> round u = 0)).
    { intros u Hu Hother. generalize (one_triangle u t) (round_not_negative u). lia. }
    assert (Hone := covered_at_most_once). rewrite (sum_single _ 0 t) in Hone by easy.
    rewrite <- balance, Hzero, (sum_single _ 0 t); [replace (round t) with 1; lia | easy |].
    intros u Hu Hother. rewrite (Hothers u); lia.
  - exists 0. split; [now left|]. intros weight Hzero. rewrite <- balance, Hzero, sum_zero; [easy|].
    intros t Ht. destruct (Z.eq_dec (round t) 0) as [->|]; [lia | destruct Hnone; eauto].
Qed.
End Cover.
