(** The conditions that the checker tests give the specification of an overlay. *)

From Coq Require Import Bool List ZArith Reals Lia.
From Plumbline Require Import Trusted.Jvm.Loops Rings.Crossing Rings.Angles Overlay.Conditions
  Overlay.Cover Overlay.Edges Overlay.Paths Overlay.Operands.
Import ListNotations.
Local Open Scope Z_scope.

Lemma sum_shifted f first count :
  0 <= count -> sum f first (first + count) = sum (fun k => f (first + k)) 0 count.
Proof.
  intros Hcount. rewrite <- (Z.mul_1_l count), sum_of_records, Z.mul_1_l by easy.
  apply sum_same. intros k _. rewrite sum_next, sum_empty by easy. now rewrite Z.mul_1_l.
Qed.

Lemma nth_of_span {A} (f : Z -> A) count i a : nth_error (map f (span 0 count)) i = Some a ->
  0 <= Z.of_nat i < count /\ f (Z.of_nat i) = a.
Proof.
  unfold span. rewrite map_map, nth_error_map. destruct (nth_error _ i) as [k|] eqn:Hk; [|easy].
  assert (Hi : (i < Z.to_nat (count - 0))%nat)
    by (rewrite <- (seq_length (Z.to_nat _) 0); apply nth_error_Some; congruence).
  apply nth_error_nth with (d := O) in Hk. rewrite seq_nth in Hk by easy. subst k.
  intros [= <-]. split; [lia | easy].
Qed.

Lemma keeps_same op (a b a' b' : Prop) : (a <-> a') -> (b <-> b') -> keeps op a b <->
  keeps op a' b'.
Proof. destruct op; cbn; tauto. Qed.

Section Global.
Variables (C : cells) (paths : list Z) (path_end : Z -> Z) (xy result_xy : list double) (reach : R).
Variables (ring_starts polygon_starts result_starts : list Z) (op : operation) (rule : fill_rule).
Variables triangles steps edges vertices rings count first_of_b : Z.

Local Notation first_side := (3 * triangles + 4).
Local Notation result_side := (first_side + 2 * steps).
Local Notation sides := (first_side + 2 * (steps + edges)).
Local Notation polygons first stop :=
  (map (polygon_at xy ring_starts polygon_starts) (span first stop)).
Local Notation operands := (concat (concat (polygons 0 count))).
Local Notation result := (all_rings result_xy result_starts).

Hypothesis paths_divide : divides paths vertices steps.
Hypothesis rings_divide : divides ring_starts rings vertices.
Hypothesis polygons_divide : divides polygon_starts count rings.
Hypothesis result_divides : divides result_starts (size result_starts - 1) edges.
Hypothesis numbers : 0 <= triangles /\ 0 <= steps /\ 0 <= edges /\ 0 <= first_of_b <= count.
Hypothesis sound : are_sound (field C) rule.
Hypothesis all_paired : each 0 sides (is_paired C sides).
Hypothesis all_agree :
  each 0 triangles (fun t => is_triangle C t /\ agrees (field C) op (label C (3 * t))).
Hypothesis outside : is_outside C (3 * triangles).
Hypothesis followed :
  follows_polygons C first_side paths path_end xy reach ring_starts polygon_starts
  count first_of_b rule.
Hypothesis formed :
  forms_rings C triangles result_side result_xy result_starts (size result_starts - 1).

Let operand_step := step_of_operands paths_divide rings_divide polygons_divide followed.
Let edge_at i := (tail C (result_side + 2 * i), tail C (result_side + 2 * i + 1)).

Lemma result_edge i : 0 <= i < edges ->
  is_edge C triangles result_side (fst (edge_at i)) (snd (edge_at i)) (result_side + 2 * i).
Proof.
  intros (r & Hr & Hi)%(part_of result_divides). assert (Hedge := formed r Hr i Hi).
  cbn [edge_at fst snd]. now pose proof Hedge as (_ & -> & -> & _).
Qed.

Lemma result_listed : result = map edge_at (span 0 edges).
Proof.
  rewrite (all_parts result_divides). unfold all_rings.
  replace (span 1 (size result_starts)) with (map (Z.add 1) (span 0 (size result_starts - 1)))
    by (unfold span; now rewrite map_map, Z.sub_0_r).
  rewrite !flat_map_concat_map, concat_map, !map_map. f_equal. apply map_ext_in.
  intros r Hr%in_span.
  replace (1 + r - 1) with r by lia.
  rewrite (Z.add_comm 1 r), ring_path by now apply (part_range result_divides).
  apply map_ext_in. intros i Hi%in_span. unfold edge_at.
  now destruct (formed r Hr i Hi) as (_ & -> & -> & _).
Qed.

Lemma cells_fit : fit C triangles (steps + edges).
Proof.
  split; [lia | easy | intros t; apply all_agree | easy |]. intros s Hs.
  destruct (Z_lt_le_dec s steps).
  - destruct (operand_step s) as (e & key & hole & _ & _ & _ & _ & Hstep); [lia | eauto].
  - exists []. replace (first_side + 2 * s) with (result_side + 2 * (s - steps)) by lia.
    apply result_edge. lia.
Qed.

Lemma label_of_point c : ~ on_boundary result c -> exists n, agrees (field C) op n /\
  forall path, winding (field C) path n =
    sum (fun s => jump C c path (first_side + 2 * s)) 0 steps + one_at path [] * crossings c result.
Proof.
  intros Hoff. destruct (point_label cells_fit c) as (n & Hn & Hjumps). exists n. split.
  - destruct Hn as [-> | (t & Ht & ->)]; [right | now apply all_agree].
    unfold filled. rewrite !(proj1 sound 0) by easy. destruct op; cbn; tauto.
  - intros path. rewrite (Hjumps (winding (field C) path)) by now apply (winding_of_nothing _ rule).
    rewrite (sum_split _ 0 steps), (sum_shifted _ steps) by lia. f_equal.
    rewrite result_listed in *.
    rewrite crossings_of_span, <- sum_scaled by easy. apply sum_same.
    intros i [Hstep _]%result_edge.
    replace (first_side + 2 * (steps + i)) with (result_side + 2 * i) by lia.
    now apply (step_jump C c path).
Qed.

Lemma result_winds c n : ~ on_boundary result c ->
  winding (field C) [] n =
    sum (fun s => jump C c [] (first_side + 2 * s)) 0 steps + one_at [] [] * crossings c result ->
  winds result c (field C n 3).
Proof.
  intros Hoff Hlabel.
  rewrite (no_jumps paths_divide rings_divide polygons_divide followed) in Hlabel.
  - change (field C n 3 = 1 * crossings c result) in Hlabel. rewrite Hlabel, Z.mul_1_l.
    apply crossings_wind; [|easy]. apply closed_flat_map. intros r. apply closed_edges.
  - intros key hole (b & _ & ->)%(address_step key hole). easy.
Qed.

Lemma edges_in_tubes p q : In (p, q) result ->
  exists e, In e operands /\ forall c, on_segment p q c -> in_tube reach e c.
Proof.
  rewrite result_listed. intros (i & [= <- <-] & Hi%in_span)%in_map_iff.
  destruct (result_edge i Hi) as ((Hleads & _) & _ & _ & Hmate & _).
  set (x := result_side + 2 * i) in *.
  destruct (all_paired x) as (_ & Hback & _); [lia|].
  assert (exists s, 0 <= s < steps /\
    (mate C x = first_side + 2 * s \/ mate C x = first_side + 2 * s + 1))
    as (s & Hs & Hside) by (exists ((mate C x - first_side) / 2); clear - Hmate;
      Z.div_mod_to_equations; lia).
  destruct (operand_step s Hs) as (e & key & hole & He & Hfrom & Hto & _ & Hthere & Hhome & _).
  exists e. split; [exact He|]. intros c. unfold leads, tail in *.
  change (on_segment (position C (origin C x)) (position C (origin C (x + 1))) c ->
    in_tube reach e c).
  apply convex_segment; [apply tube_convex | rewrite <- Hback | rewrite <- Hleads];
    destruct Hside as [-> | ->]; now rewrite ?Hthere, ?Hhome.
Qed.

Lemma right_outside_tubes c : (forall e, In e operands -> ~ in_tube reach e c) ->
  let kept := keeps op (Exists (in_polygon rule c) (polygons 0 first_of_b))
    (Exists (in_polygon rule c) (polygons first_of_b count)) in
  kept /\ winds result c 1 \/ ~ kept /\ winds result c 0.
Proof.
  intros Hfar kept. assert (Hoff : ~ on_boundary result c).
  { intros (p & q & (e & He & Htube)%edges_in_tubes & Hon). now apply (Hfar e He), Htube. }
  destruct (label_of_point c Hoff) as (n & Hagrees & Hlabel).
  assert (Hwinds := result_winds c n Hoff (Hlabel [])).
  assert (Hoperands : forall path, path <> [] ->
    winding (field C) path n = sum (fun s => jump C c path (first_side + 2 * s)) 0 steps).
  { intros path Hpath. rewrite Hlabel. unfold one_at. destruct (same_address _ _); [easy | lia]. }
  assert (Hshallow : forall j k l, winding (field C) (too_deep j k l) n = 0).
  { intros j k l. rewrite Hoperands by (unfold too_deep; apply not_eq_sym, app_cons_not_nil).
    apply (no_jumps paths_divide rings_divide polygons_divide followed). intros.
    apply address_shallow. }
  assert (Hsame : keeps op (filled (field C) (field C n 0)) (filled (field C) (field C n 1)) <->
    kept).
  { apply keeps_same; rewrite (operand_filled _ rule sound n Hshallow) by auto;
      apply (has_operand paths_divide rings_divide polygons_divide followed c Hfar); try lia.
    all: intros key hole (b & _ & Hkey)%(address_step key hole) _; apply Hoperands;
      now rewrite Hkey. }
  destruct Hagrees as [[Hkept Hturns]|[Hkept Hturns]]; rewrite Hturns in Hwinds;
    rewrite Hsame in Hkept; auto.
Qed.

Theorem conditions_suffice :
  is_overlay reach op rule (polygons 0 first_of_b) (polygons first_of_b count) result.
Proof.
  assert (Hboth : polygons 0 first_of_b ++ polygons first_of_b count = polygons 0 count)
    by (now rewrite <- map_app, <- span_split).
  split; cbv zeta; rewrite ?Hboth; [exact right_outside_tubes | | | exact edges_in_tubes].
  - intros c Hoff. destruct (label_of_point c Hoff) as (n & Hagrees & Hlabel).
    assert (Hwinds := result_winds c n Hoff (Hlabel [])).
    destruct Hagrees as [[_ Hturns]|[_ Hturns]]; rewrite Hturns in Hwinds; auto.
  - rewrite result_listed.
    intros i j p q r s c Hother [Hi Hfirst]%nth_of_span [Hj Hsecond]%nth_of_span.
    generalize (result_edge _ Hi) (result_edge _ Hj). rewrite Hfirst, Hsecond.
    apply (edges_apart cells_fit); lia.
Qed.
End Global.
