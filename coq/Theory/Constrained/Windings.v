(** The conditions on the winding numbers of triangles, and why they give the region.

    The sides are the facets, and then two for each step. Those with a winding number cancel in
    pairs, so the triangles' boundaries, each taken so many times, add up to the chains. *)

From Coq Require Import List ZArith Reals Lra Lia Permutation.
From Plumbline Require Import Trusted.Grid.Spec Trusted.Rings Trusted.Tubes Trusted.Overlay
  Trusted.Constrained Rings.Crossing Rings.Angles Overlay.Rays.
From Plumbline Require Import Trusted.Delaunay Checker.Ranges Checker.Corners Checker.Listing
  Constrained.Sight Constrained.Chains.
From Plumbline.Theory.Delaunay Require Import Local Linear Means Algebra Fan Mesh Cones Simplices
  Plane.
Import ListNotations.
Local Open Scope R_scope.

Section Totals.
Context {A : Type} (f : A -> R).

Lemma total_append l l' : total f (l ++ l') = total f l + total f l'.
Proof.
  induction l as [|a l IH]; cbn [app]; [cbn [total fold_right]|rewrite !total_cons, IH]; ring.
Qed.

Lemma total_concat ls : total f (concat ls) = total (total f) ls.
Proof. induction ls as [|l ls IH]; [reflexivity|]. cbn [concat]. now rewrite total_append, IH. Qed.

Lemma total_zero l : (forall a, In a l -> f a = 0) -> total f l = 0.
Proof.
  intros Hzero. rewrite (total_ext _ (fun a => 0 * f a)), total_scale; [ring|]. intros a ->%Hzero.
  ring.
Qed.
End Totals.

Lemma total_cancels (f : Z -> R) partner count :
  each 0 count (fun x => (0 <= partner x < count)%Z /\ partner (partner x) = x /\
    f (partner x) = - f x) -> total f (range count) = 0.
Proof.
  intros Hpaired. assert (Hsame : Permutation (range count) (map partner (range count))).
  { apply NoDup_Permutation_bis; [apply range_distinct|now rewrite map_length|].
    intros x Hx%in_range. apply in_listed. exists (partner x). now destruct (Hpaired x Hx). }
  assert (Hsum : total f (range count) = total f (map partner (range count))).
  { clear Hpaired. induction Hsame; rewrite ?total_cons; lra. }
  rewrite total_map, (total_ext (fun x => f (partner x)) (fun x => -1 * f x)), total_scale in Hsum;
    [lra|]. intros x (_ & _ & ->)%in_range%Hpaired. ring.
Qed.

Section Conditions.
Variables (simplices steps : Z) (vertex arc : Z -> Z).
Local Open Scope Z_scope.

Definition end_of_side (x which : Z) : Z :=
  vertex (if x <? 3 * simplices then end_of (2 * x) which
          else end_of (arc ((x - 3 * simplices) / 2)) ((x - 3 * simplices) mod 2 + which)).

Lemma facet_ends h : h < 3 * simplices ->
  end_of_side h 0 = vertex (next h) /\ end_of_side h 1 = vertex (previous h).
Proof.
  intros Hh%Z.ltb_lt. unfold end_of_side, end_of. rewrite Hh.
  replace (2 * h / 2) with h by (Z.div_mod_to_equations; lia).
  replace ((2 * h + 0) mod 2) with 0 by (Z.div_mod_to_equations; lia).
  now replace ((2 * h + 1) mod 2) with 1 by (Z.div_mod_to_equations; lia).
Qed.

Lemma step_ends s i which : 0 <= s -> 0 <= i < 2 ->
  end_of_side (3 * simplices + (2 * s + i)) which = vertex (end_of (arc s) ((i + which) mod 2)).
Proof.
  intros Hs Hi. unfold end_of_side, end_of. rewrite (proj2 (Z.ltb_ge _ _)), Z.add_simpl_l by lia.
  replace ((2 * s + i) / 2) with s by (Z.div_mod_to_equations; lia).
  replace ((2 * s + i) mod 2) with i by (Z.div_mod_to_equations; lia).
  now rewrite Zplus_mod_idemp_r.
Qed.

Variables partner winding : Z -> Z.

Definition side_holds (x : Z) : Prop :=
  partner (partner x) = x /\ winding (partner x) = winding x /\
  (winding x = 0 \/ end_of_side x 0 = end_of_side (partner x) 1).

Definition triangle_holds rule (kept t : Z) : Prop :=
  winding (3 * t + 1) = winding (3 * t) /\ winding (3 * t + 2) = winding (3 * t) /\
  (t < kept <-> fills rule (winding (3 * t))).

Record wound rule (kept : Z) : Prop := {
  counts : 0 <= kept <= simplices /\ 0 <= steps;
  partners : each 0 (3 * simplices + 2 * steps)
    (fun x => 0 <= partner x < 3 * simplices + 2 * steps);
  triangles_hold : each 0 simplices (triangle_holds rule kept);
  steps_hold : each 0 steps (fun s =>
    winding (3 * simplices + 2 * s + 1) = winding (3 * simplices + 2 * s) + 1);
  sides_hold : each 0 (3 * simplices + 2 * steps) side_holds }.
End Conditions.

Arguments counts {_ _ _ _ _ _ _ _}.
Arguments triangles_hold {_ _ _ _ _ _ _ _}.

Section Mesh.
#[local] Existing Instances vectors3 plane_algebra.
Context {M : mesh plane} {P : probed plane}.
Local Notation corner := (@at_corner (R * R) (@position _ plane M) (@vertex _ plane M)).
Variables (arc partner winding : Z -> Z) (places : list Z) (segment : Z -> edge).
Variables (count steps kept : Z) (rule : fill_rule).
Hypothesis chained : constrained arc places segment count steps.
Hypothesis labelled : wound simplices steps vertex arc partner winding rule kept.
Local Notation segments := (map segment (range count)).

Section Balance.
Variable g : point2 -> point2 -> R.
Hypothesis antisymmetric : forall p q, g q p = - g p q.

Definition round (p q r : point2) : R := g p q + g q r + g r p.
Local Notation along := (fun e : edge => g (fst e) (snd e)).
Local Notation round_of t := (round (corner (3 * t)) (corner (3 * t + 1)) (corner (3 * t + 2))).

Lemma balance : total along (map (step_edge corner arc) (range steps)) =
  total (fun t => IZR (winding (3 * t)) * round_of t) (range simplices).
Proof.
  destruct labelled as [Hcounts Hpartners Htriangles Hsteps Hsides].
  set (at_end x which := position (end_of_side simplices vertex arc x which)).
  pose (f x := IZR (winding x) * g (at_end x 0%Z) (at_end x 1%Z)).
  assert (Hall : total f (range (3 * simplices + 2 * steps)) = 0).
  { apply (total_cancels f partner). intros x Hx. pose proof (Hpartners x Hx) as Hpartner.
    destruct (Hsides x Hx) as (Hback & Hsame & Hends), (Hsides _ Hpartner) as (_ & _ & Hends').
    do 2 (split; [assumption|]). unfold f, at_end. rewrite Hback, Hsame in *.
    destruct Hends as [->|Htail]; [ring|]. destruct Hends' as [->|Hhead]; [ring|].
    rewrite Htail, Hhead, antisymmetric. ring. }
  rewrite range_sum, total_append, total_map, !range_product, !flat_map_concat_map, !total_concat,
    !total_map in Hall by lia.
  rewrite total_map. symmetry. apply Rminus_diag_uniq. rewrite <- Hall. unfold Rminus. f_equal.
  - apply total_ext. intros t Ht%in_range. change (range 3) with [0; 1; 2]%Z.
    cbn [map total fold_right]. rewrite Z.add_0_r. unfold f, at_end.
    destruct (Htriangles t Ht) as (-> & -> & _).
    pose proof (facet_ends simplices vertex arc) as Hends.
    destruct (Hends (3 * t)%Z ltac:(lia)) as [-> ->], (Hends (3 * t + 1)%Z ltac:(lia)) as [-> ->],
      (Hends (3 * t + 2)%Z ltac:(lia)) as [-> ->].
    destruct (round_triangle t) as (-> & -> & -> & -> & -> & ->). unfold round, at_corner. ring.
  - rewrite <- (Rmult_1_l (total _ _)), Ropp_mult_distr_l, <- total_scale.
    apply total_ext. intros s Hs%in_range. change (range 2) with [0; 1]%Z.
    cbn [map total fold_right]. unfold f, at_end. rewrite !step_ends by lia.
    rewrite Z.add_0_r, Z.add_assoc, (Hsteps s Hs), plus_IZR.
    change ((0 + 0) mod 2)%Z with 0%Z. change ((1 + 1) mod 2)%Z with 0%Z.
    change ((0 + 1) mod 2)%Z with 1%Z. change ((1 + 0) mod 2)%Z with 1%Z.
    unfold step_edge, at_corner. cbn [fst snd].
    rewrite (antisymmetric (position (vertex (end_of (arc s) 0)))). unfold point2. ring.
Qed.

Lemma chain_total p q : forall edges a, leads a q edges ->
  (forall b c, In (b, c) edges -> round p b c = 0) -> total along edges = g p q - g p a.
Proof.
  induction edges as [|[b c] rest IH]; intros a; [intros -> _; cbn; ring|].
  intros [-> Hrest] Hflat. rewrite total_cons, (IH c); auto using in_cons.
  specialize (Hflat a c (in_eq _ _)). unfold round in Hflat. rewrite (antisymmetric p c) in Hflat.
  cbn [fst snd]. lra.
Qed.

Lemma segments_total :
  (forall e p q r, In e segments -> in_tube 0 e p -> in_tube 0 e q -> in_tube 0 e r ->
     round p q r = 0) ->
  total along segments = total (fun t => IZR (winding (3 * t)) * round_of t) (range simplices).
Proof.
  intros Hflat. rewrite <- balance, <- (all_steps _ _ _ _ _ chained), total_concat, !total_map.
  apply total_ext. intros i Hi. pose proof (in_map segment _ _ Hi) as Hin. apply in_range in Hi.
  destruct (chain_follows _ _ _ _ _ chained i Hi) as [Hleads Hnear].
  destruct (segment i) as [p q]. cbn [fst snd] in *. rewrite (chain_total p q _ p Hleads).
  - pose proof (antisymmetric p p). lra.
  - intros b c [_ Htube]%Hnear. apply (Hflat _ _ _ _ Hin);
      [apply segment_in_tube|apply Htube ..]; apply ends_on_segment.
Qed.
End Balance.

Lemma segments_closed : closed segments.
Proof.
  intros f. transitivity (total (fun e : edge => f (snd e) - f (fst e)) segments).
  { unfold Rings.total, total. induction segments; cbn; congruence. }
  rewrite (segments_total (fun p q => f q - f p)); [apply total_zero|..]; intros; unfold round;
    ring.
Qed.

Section Point.
Variable c : point2.
Hypothesis far : forall e, In e segments -> ~ in_tube 0 e c.
Let turns t := rays c (corner (3 * t)) (corner (3 * t + 1)) (corner (3 * t + 2)).

Lemma off_segments : ~ on_boundary segments c.
Proof. intros (p & q & Hin & Hon). now apply (far _ Hin), segment_in_tube. Qed.

Lemma crossings_by_triangle : crossings c segments =
  fold_right (fun t rest => winding (3 * t) * turns t + rest)%Z 0%Z (range simplices).
Proof.
  apply eq_IZR. transitivity (total (fun e : edge => IZR (Rays.ray c (fst e) (snd e))) segments).
  - generalize off_segments. generalize segments. intros es.
    induction es as [|[p q] es IH]; [easy|].
    rewrite on_boundary_cons, total_cons. intros Hoff. cbn [fst snd].
    rewrite <- IH, ray_crossing, <- plus_IZR by tauto. reflexivity.
  - rewrite (segments_total (fun p q => IZR (Rays.ray c p q))).
    + induction (range simplices) as [|t l IH]; [reflexivity|]. rewrite total_cons, IH.
      cbn [fold_right]. unfold round, turns, rays. now rewrite !plus_IZR, mult_IZR, !plus_IZR.
    + intros p q. now rewrite ray_swap, opp_IZR.
    + intros e p q r Hin Hp Hq Hr. unfold round. rewrite <- !plus_IZR. f_equal.
      exact (rays_outside _ c p q r (tube_convex _ _) Hp Hq Hr (far _ Hin)).
Qed.

Lemma turns_cases t : is_simplex t ->
  turns t = 0%Z /\ ~ interior t (lift c) \/ turns t = 1%Z /\ inside t (lift c).
Proof.
  intros Ht. assert (Hcorners : forall h, cell h = t <-> In h [3 * t; 3 * t + 1; 3 * t + 2]%Z)
    by (intros h; symmetry; apply (in_corners (S := plane))).
  assert (Hforms : forall h, cell h = t ->
    form h (lift c) = Rays.side (corner (next h)) (corner (previous h)) c)
    by (intros h <-; now apply form_side).
  assert (Hpositive : 0 < Rays.side (corner (3 * t)) (corner (3 * t + 1)) (corner (3 * t + 2))).
  { generalize (simplex_positive _ _ _ _ _ _ _ passed t Ht). cbn [corners plane map].
    now destruct (corner (3 * t)), (corner (3 * t + 1)), (corner (3 * t + 2)). }
  rewrite <- (sides_add _ _ _ c) in Hpositive.
  destruct (round_triangle t) as (N0 & P0 & N1 & P1 & N2 & P2).
  destruct (rays_cases c (corner (3 * t)) (corner (3 * t + 1)) (corner (3 * t + 2)))
    as [[Hzero Hout]|[[Hone Hin]|[_ Hnegative]]]; [left|right|lra]; (split; [assumption|]).
  - intros Hinterior. apply Hout.
    assert (Hall : Forall (fun h => 0 < Rays.side (corner (next h)) (corner (previous h)) c)
      [3 * t; 3 * t + 1; 3 * t + 2]%Z).
    { apply Forall_forall. intros h Hcell%Hcorners. rewrite <- Hforms by exact Hcell.
      apply Hinterior; [now apply (simplex_corner t)|exact Hcell]. }
    rewrite !Forall_cons_iff, N0, P0, N1, P1, N2, P2 in Hall. tauto.
  - intros h _ Hcell. rewrite Hforms by exact Hcell.
    destruct (proj1 (Hcorners h) Hcell) as [<-|[<-|[<-|[]]]];
      rewrite ?N0, ?P0, ?N1, ?P1, ?N2, ?P2; tauto.
Qed.

Lemma filled_is_covered : fills rule (crossings c segments) ->
  exists t, (0 <= t < kept)%Z /\ in_hull axes2d (vertices t) c.
Proof.
  rewrite crossings_by_triangle. generalize (fun t => proj1 (in_range simplices t)).
  induction (range simplices) as [|t l IH]; intros Hsimplices; cbn [fold_right].
  { destruct rule; cbn; lia. }
  assert (Ht : is_simplex t) by apply Hsimplices, in_eq.
  specialize (IH (fun u Hu => Hsimplices u (in_cons _ _ _ Hu))).
  destruct (turns_cases t Ht) as [[-> _]|[-> Hinside]]; [now rewrite Z.mul_0_r|].
  rewrite Z.mul_1_r. set (rest := fold_right _ _ l) in *. intros Hfills.
  assert (Heither : fills rule (winding (3 * t)) \/ fills rule rest).
  { clearbody rest. clear - Hfills. destruct rule; cbn [fills] in *; Z.div_mod_to_equations; lia. }
  destruct Heither as [Hown|]; [|auto]. exists t. split.
  - split; [apply Ht|]. now apply (triangles_hold labelled t Ht).
  - apply (inside_hull (S := plane) t); trivial. intros h Hcell _. apply in_vertices. eauto.
Qed.

Lemma interior_winding t : is_simplex t -> in_interior axes2d (vertices t) c ->
  crossings c segments = winding (3 * t).
Proof.
  intros Ht Hc%(interior_lift t c Ht). rewrite crossings_by_triangle, <- span_range.
  change (Sums.sum (fun u => winding (3 * u) * turns u)%Z 0 simplices = winding (3 * t)).
  rewrite (Sums.sum_single _ 0 t); [|exact Ht|].
  - destruct (turns_cases t Ht) as [[_ []]|[-> _]]; [exact Hc|lia].
  - intros u Hu Hother. destruct (turns_cases u Hu) as [[-> _]|[_ Hinside]]; [lia|].
    destruct Hother. now apply (interior_alone (S := plane) t u (lift c)).
Qed.
End Point.

Lemma mesh_fills : fill_region rule segments (map vertices (range kept)).
Proof.
  intros c Hfar. exists (crossings c segments). split; [|split].
  - apply crossings_wind; auto using segments_closed, off_segments.
  - intros (t & Ht & Hc)%(filled_is_covered c Hfar). exists (vertices t). rewrite in_listed. eauto.
  - intros s (t & <- & Hkept)%in_listed Hc. pose proof (counts labelled).
    assert (Ht : is_simplex t) by (split; lia). rewrite (interior_winding c Hfar t Ht Hc).
    now apply (triangles_hold labelled t Ht).
Qed.

End Mesh.
