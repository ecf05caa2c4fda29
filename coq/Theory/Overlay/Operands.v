(** What the steps of all the operands' paths add to the label of a point. *)

From Coq Require Import Bool List ZArith Reals Lia Classical_Prop.
From Plumbline Require Import Rings.Crossing Rings.Angles Overlay.Conditions Overlay.Cover
  Overlay.Paths Overlay.Polygons.
Import ListNotations.
Local Open Scope Z_scope.

Definition jump C c path (x : Z) :=
  (winding (field C) path (label C (x + 1)) - winding (field C) path (label C x)) * @step_ray C c x.

Lemma step_jump C c path x key :
  is_step C x key -> jump C c path x = one_at path key * @step_ray C c x.
Proof. intros (_ & _ & Hadds). unfold jump. rewrite Hadds. lia. Qed.

Lemma one_at_address j g k h : 0 < j -> 0 < k -> 0 <= g -> 0 <= h ->
  one_at (address j g) (address k h) = Z.b2z ((j =? k) && (g =? h)).
Proof.
  intros Hj Hk Hg Hh. unfold one_at. destruct (same_address _ _) as [Hsame|Hother].
  - apply address_injective in Hsame as [-> ->]; now rewrite ?Z.eqb_refl.
  - destruct (Z.eqb_spec j k), (Z.eqb_spec g h); now subst.
Qed.

Lemma hole_key_range rule first r : 0 <= r -> 0 <= hole_key rule first r.
Proof. unfold hole_key. now destruct (_ && _). Qed.

Section Operands.
Context {C : cells} {first_side : Z} {paths : list Z} {path_end : Z -> Z} {xy : list double}.
Context {reach : R} {ring_starts polygon_starts : list Z} {rule : fill_rule}.
Context {steps vertices rings count first_of_b : Z}.
Hypothesis paths_divide : divides paths vertices steps.
Hypothesis rings_divide : divides ring_starts rings vertices.
Hypothesis polygons_divide : divides polygon_starts count rings.
Hypothesis followed :
  follows_polygons C first_side paths path_end xy reach ring_starts polygon_starts
  count first_of_b rule.

Local Notation forward s := (first_side + 2 * s).
Local Notation ring_at := (fun r => ring xy (start ring_starts r) (start ring_starts (r + 1))).
Local Notation polygon_at := (polygon_at xy ring_starts polygon_starts).
Local Notation key_of := (polygon_key first_of_b).
Local Notation operands := (concat (concat (map polygon_at (span 0 count)))).
Local Notation has_ring p r := (start polygon_starts p <= r < start polygon_starts (p + 1)).
Local Notation address_of p r := (address (key_of p) (hole_key rule (start polygon_starts p) r)).

Lemma key_cases p : p < first_of_b /\ key_of p = 2 * p + 2 \/ first_of_b <= p /\ key_of p =
  2 * p + 3.
Proof. unfold polygon_key. destruct (Z.ltb_spec p first_of_b); auto. Qed.

Lemma ring_range p r : 0 <= p < count -> has_ring p r -> 0 <= r < rings.
Proof. intros Hp%(part_range polygons_divide). lia. Qed.

Lemma in_operands p r e : 0 <= p < count -> has_ring p r -> In e (ring_at r) -> In e operands.
Proof.
  intros Hp Hr He. apply in_concat. exists (ring_at r). split; [|exact He].
  apply in_concat. exists (polygon_at p). split; [apply in_map | apply (in_map ring_at)];
    now apply in_span.
Qed.

Lemma step_of_operands s : 0 <= s < steps -> exists e key hole, In e operands /\
  in_tube reach e (tail C (forward s)) /\ in_tube reach e (tail C (forward s + 1)) /\
  1 < key /\ is_step C (forward s) (address key hole).
Proof.
  intros (i & (r & (p & Hp & Hr)%(part_of polygons_divide) & Hi)%(part_of rings_divide) &
    Hs)%(part_of paths_divide).
  assert (Hedge := followed p Hp r Hr i Hi).
  assert (Hnear := path_is_near _ _ _ s Hedge ltac:(lia)).
  destruct Hedge as (_ & _ & Hsteps). destruct (Hsteps s Hs) as (Horigin & Htarget & Hstep).
  rewrite <- Horigin in Hnear. do 3 eexists.
  refine (conj _ (conj Hnear (conj Htarget (conj _ Hstep)))).
  - apply (in_operands p r _ Hp Hr). cbv beta. rewrite ring_path by lia.
    apply in_map_iff. exists i. now rewrite in_span.
  - generalize (key_cases p). lia.
Qed.

Variable c : point2.

(** The operands' steps change nothing at an address that is no ring's. *)
Lemma no_jumps path : (forall key hole, 1 < key -> path <> address key hole) ->
  sum (fun s => jump C c path (forward s)) 0 steps = 0.
Proof.
  intros Hforeign. apply sum_zero.
  intros s (e & key & hole & _ & _ & _ & Hkey & Hstep)%step_of_operands.
  rewrite (step_jump _ _ _ _ _ Hstep). unfold one_at.
  destruct (same_address _ _) as [Hsame|]; [|easy].
  now apply Hforeign in Hsame.
Qed.

Hypothesis far : forall e, In e operands -> ~ in_tube reach e c.

Lemma jumps_by_ring path : sum (fun s => jump C c path (forward s)) 0 steps =
  sum (fun p => sum (fun r => one_at path (address_of p r) * crossings c (ring_at r))
    (start polygon_starts p) (start polygon_starts (p + 1))) 0 count.
Proof.
  rewrite (sum_all_parts paths_divide), (sum_all_parts rings_divide),
    (sum_all_parts polygons_divide).
  apply sum_same. intros p Hp. apply sum_same. intros r Hr.
  assert (Hring := followed p Hp r Hr).
  assert (Hrange := part_range rings_divide r (ring_range p r Hp Hr)).
  assert (Hrises := starts_rise paths_divide _ _ (proj1 (proj1 Hrange)) (proj2 Hrange)).
  cbv beta. rewrite <- (ring_rays c _ _ _ Hring), (sum_of_parts (start paths)), <- sum_scaled;
    try easy.
  - apply sum_same. intros i (_ & _ & Hsteps)%Hring. rewrite <- sum_scaled.
    apply sum_same. intros s (_ & _ & Hstep)%Hsteps. now apply step_jump.
  - intros e He. now apply far, (in_operands p r).
Qed.

Variable n : Z.
Hypothesis labelled : forall key hole, 1 < key -> 0 <= hole ->
  winding (field C) (address key hole) n =
    sum (fun s => jump C c (address key hole) (forward s)) 0 steps.

Lemma winding_by_polygon key hole : 1 < key -> 0 <= hole -> winding (field C) (address key hole) n =
  sum (fun p => Z.b2z (key =? key_of p) *
    tally rule c ring_at (start polygon_starts p) (start polygon_starts (p + 1)) hole) 0 count.
Proof.
  intros Hkey Hhole. rewrite labelled, jumps_by_ring by easy. apply sum_same. intros p Hp.
  unfold tally. rewrite <- sum_scaled. apply sum_same. intros r Hr%(ring_range p r Hp).
  rewrite one_at_address; [|lia | generalize (key_cases p); lia | easy | now apply hole_key_range].
  destruct (key =? _), (hole =? _); cbn [andb Z.b2z]; lia.
Qed.

Lemma has_polygon p : 0 <= p < count -> has (field C) rule n (key_of p) <->
  in_polygon rule c (polygon_at p).
Proof.
  intros Hp. unfold Overlay.polygon_at. rewrite in_polygon_by_tallies.
  - assert (Hsame : forall hole, 0 <= hole -> winding (field C) (address (key_of p) hole) n =
      tally rule c ring_at (start polygon_starts p) (start polygon_starts (p + 1)) hole).
    { intros hole Hhole. assert (Hkey := key_cases p).
      rewrite winding_by_polygon, (sum_single _ 0 p), Z.eqb_refl; try lia; [apply Z.mul_1_l|].
      intros q Hq Hother. rewrite (proj2 (Z.eqb_neq _ _)); [easy|]. generalize (key_cases q). lia. }
    unfold has. rewrite Hsame by easy. apply and_iff_compat_l, not_iff_compat.
    split; intros (hole & Hhole & Hfills); exists hole; [rewrite <- Hsame | rewrite Hsame];
      easy || lia.
  - apply (part_range polygons_divide p Hp).
  - intros r. apply closed_edges.
  - intros r Hr (a & b & Hin & Hon).
    now apply (far (a, b)), segment_in_tube; [apply (in_operands p r)|].
Qed.

Lemma has_only_polygons key : 1 < key -> has (field C) rule n key -> exists p, 0 <= p < count /\
  key = key_of p.
Proof.
  intros Hkey [Hfills _]. apply NNPP. intros Hnone.
  rewrite winding_by_polygon, sum_zero in Hfills; try easy; [now apply fills_nothing in Hfills|].
  intros p Hp. destruct (Z.eqb_spec key (key_of p)); [destruct Hnone; eauto | easy].
Qed.

Lemma has_operand operand first stop : 0 <= first_of_b <= count ->
  operand = 0 /\ first = 0 /\ stop = first_of_b \/ operand = 1 /\ first = first_of_b /\ stop =
    count ->
  (exists p, 0 <= p /\ has (field C) rule n (2 * p + 2 + operand)) <->
  Exists (in_polygon rule c) (map polygon_at (span first stop)).
Proof.
  intros Hsplit Hoperand. rewrite Exists_map, Exists_exists. split.
  - intros (p & Hp & Hhas). destruct (has_only_polygons (2 * p + 2 + operand)) as (q & Hq & Hkey);
      [lia | easy |].
    exists q. rewrite in_span, <- has_polygon, <- Hkey by easy. split; [|easy].
    generalize (key_cases q). lia.
  - intros (p & Hp%in_span & Hin%has_polygon); [|lia]. exists p. split; [lia|].
    replace (2 * p + 2 + operand) with (key_of p); [easy|]. generalize (key_cases p). lia.
Qed.
End Operands.
