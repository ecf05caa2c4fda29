(** The conditions that the checker of constrained triangulations tests, and why they suffice.

    The arc 2h runs counterclockwise along the facet h, and 2h + 1 back. Segment i has the steps
    from [start places i] on, and each step is an arc. *)

From Coq Require Import List ZArith Reals Lra Lia.
From Plumbline Require Import Trusted.Grid.Spec Trusted.Rings Trusted.Tubes Trusted.Overlay
  Trusted.Constrained Rings.Spans Overlay.Sums Overlay.Rays.
From Plumbline Require Import Trusted.Delaunay Checker.Corners Checker.Listing Constrained.Sight.
From Plumbline.Theory.Delaunay Require Import
  Local Linear Algebra Fan Walk Cover Mesh Cones Simplices Global Plane.
Import ListNotations.
Local Open Scope Z_scope.

Definition end_of (arc which : Z) : Z :=
  if (arc + which) mod 2 =? 0 then next (arc / 2) else previous (arc / 2).

Lemma ends_of_arc arc :
  end_of arc 0 = next (arc / 2) /\ end_of arc 1 = previous (arc / 2) \/
  end_of arc 1 = next (arc / 2) /\ end_of arc 0 = previous (arc / 2).
Proof.
  unfold end_of. destruct (Z.eqb_spec ((arc + 0) mod 2) 0), (Z.eqb_spec ((arc + 1) mod 2) 0);
    auto; exfalso; Z.div_mod_to_equations; lia.
Qed.

Lemma span_range count : span 0 count = range count.
Proof. unfold span. now rewrite Z.sub_0_r. Qed.

Section Conditions.
Variables (w : Z -> point2) (arc : Z -> Z).

Definition step_edge (s : Z) : edge := (w (end_of (arc s) 0), w (end_of (arc s) 1)).
Definition reached (p : point2) (first s : Z) := if s =? first then p else snd (step_edge (s - 1)).

Definition step_holds (p q : point2) (first s : Z) : Prop :=
  fst (step_edge s) = reached p first s /\ in_tube 0 (p, q) (snd (step_edge s)).

Definition chain_holds (p q : point2) (first stop : Z) : Prop :=
  reached p first stop = q /\ each first stop (step_holds p q first).

Lemma reached_next p first s : first <= s -> reached p first (s + 1) = snd (step_edge s).
Proof.
  intros Hs. unfold reached. destruct (Z.eqb_spec (s + 1) first); [lia|]. now rewrite Z.add_simpl_r.
Qed.

Lemma leads_on p a b chain : leads p a chain -> leads p b (chain ++ [(a, b)]).
Proof.
  revert p. induction chain as [|[c d] rest IH]; cbn; [easy|]. intros p [-> Hrest]. auto.
Qed.

Lemma chain_leads p q first : forall stop, first <= stop ->
  each first stop (step_holds p q first) ->
  leads p (reached p first stop) (map step_edge (span first stop)) /\
  in_tube 0 (p, q) (reached p first stop).
Proof.
  refine (upwards _ _ _ _).
  - intros _. unfold reached. rewrite span_empty, Z.eqb_refl. split; [reflexivity|].
    apply segment_in_tube, ends_on_segment.
  - intros s Hs IH Hsteps. destruct (Hsteps s) as [Hjoined Hnear]; [lia|].
    rewrite reached_next, span_next, map_app by exact Hs. split; [|exact Hnear].
    apply (leads_on p (fst (step_edge s))). rewrite Hjoined.
    apply IH, (each_fewer _ _ _ _ Hsteps). lia.
Qed.

Definition is_on_chain (steps h : Z) : Prop := exists s, 0 <= s < steps /\ arc s / 2 = h.
End Conditions.

Section Mesh.
#[local] Existing Instances vectors3 plane_algebra.
Context {M : mesh plane} {P : probed plane}.
Local Notation corner := (@at_corner (R * R) (@position _ plane M) (@vertex _ plane M)).
Variables (arc : Z -> Z) (places : list Z) (segment : Z -> edge) (count steps : Z).
Local Notation step_edge := (step_edge corner arc).
Local Notation is_on_chain := (is_on_chain arc steps).
Local Notation all_triangles := (map vertices (range simplices)).

Record constrained : Prop := {
  arcs : each 0 steps (fun s => 0 <= arc s < 6 * simplices);
  divided : divides places count steps;
  chains_hold : each 0 count (fun i => chain_holds corner arc (fst (segment i)) (snd (segment i))
    (start places i) (start places (i + 1)));
  circles_hold : each 0 (3 * simplices) (fun h => h < mate h < 3 * simplices ->
    is_on_chain h \/ is_on_chain (mate h) \/ locally_delaunay plane position vertex mate h) }.

Definition chain (i : Z) : list edge :=
  map step_edge (span (start places i) (start places (i + 1))).

Hypothesis tested : constrained.

Lemma all_steps : concat (map chain (range count)) = map step_edge (range steps).
Proof.
  rewrite <- !span_range, (all_parts (divided tested)), flat_map_concat_map, concat_map, map_map.
  reflexivity.
Qed.

Lemma chain_follows i : 0 <= i < count -> follows all_triangles (segment i) (chain i).
Proof.
  intros Hi. destruct (chains_hold tested i Hi) as [Hlast Hsteps].
  pose proof (part_range (divided tested) i Hi) as Hrange. destruct (segment i) as [p q]. split.
  - rewrite <- Hlast. apply (chain_leads _ _ _ q); [lia|exact Hsteps].
  - intros a b (s & Hedge & Hs%in_span)%in_map_iff. split.
    + injection Hedge as <- <-. exists (vertices (arc s / 2 / 3)).
      pose proof (arcs tested s) as Harc. cbv beta in Harc. split.
      { apply in_listed. eexists. split; [reflexivity|]. Z.div_mod_to_equations. lia. }
      rewrite !in_vertices. destruct (same_cell (arc s / 2)).
      destruct (ends_of_arc (arc s)) as [[-> ->]|[-> ->]]; split; eexists; now split.
    + intros c. destruct (Hsteps s Hs) as [Hjoined Hnear]. rewrite Hedge in Hjoined, Hnear.
      cbn [fst snd] in *. apply convex_segment; [apply tube_convex| |exact Hnear]. rewrite Hjoined.
      apply chain_leads, (each_fewer _ _ _ _ Hsteps); lia.
Qed.

Lemma form_side h c : is_simplex (cell h) ->
  form h (lift c) = Rays.side (corner (next h)) (corner (previous h)) c.
Proof.
  intros Hh. rewrite (simplex_form _ h _ Hh eq_refl), <- side_facet_form. unfold Local.side.
  cbn [facet plane map app]. now destruct (corner (next h)), (corner (previous h)), c.
Qed.

(** All ends of the facet are ends of a step. *)
Definition is_walled (h : Z) : Prop := exists a b, In (a, b) (map step_edge (range steps)) /\
  forall k, cell k = cell h -> k <> h -> corner k = a \/ corner k = b.

Lemma chain_walled h : is_on_chain h -> is_walled h.
Proof.
  intros (s & Hs & <-). eexists _, _. split; [apply in_listed; now exists s|].
  intros k Hcell Hother. destruct (other_corner _ k Hcell Hother) as [-> | ->],
    (ends_of_arc (arc s)) as [[-> ->]|[-> ->]]; auto.
Qed.

Lemma twin_walled h : In h facets -> is_simplex (cell h) -> is_simplex (cell (twin h)) ->
  is_walled (twin h) -> is_walled h.
Proof.
  intros Hh Ht Hu (a & b & Hwall & Hends). exists a, b. split; [exact Hwall|].
  intros k Hcell Hother. destruct (twin_shares h k Hh Hcell Hother) as (j & _ & Hj & Hj' & Hsite).
  rewrite (simplex_site _ j Hu), (simplex_site _ k Ht) in Hsite by assumption.
  replace (corner k) with (corner j) by congruence. auto.
Qed.

Local Open Scope R_scope.

Lemma hull_of_two (a b c : point2) : in_hull axes2d [a; b] c -> on_segment a b c.
Proof.
  intros ([|[u a'] [|[v b'] [|]]] & [= <- <-] & Hweights & Hone & Haxes).
  inversion_clear Hweights as [|? ? Hu Hrest]. inversion_clear Hrest as [|? ? Hv _].
  assert (Hx := Haxes fst (in_eq _ _)). assert (Hy := Haxes snd (in_cons _ _ _ (in_eq _ _))).
  destruct a', b', c. cbn in *. exists v. replace u with (1 - v) in * by lra.
  split; [|f_equal]; lra.
Qed.

Lemma wall_blocks h x p : In h facets -> is_simplex (cell h) -> is_walled h ->
  crosses (lift x) (lift p) h -> ~ sees (map step_edge (range steps)) x p.
Proof.
  intros Hh Ht (a & b & Hwall & Hends) (Hbeyond & e & He & Hon & Hwithin) Hsees.
  set (c := (fst x + e * (fst p - fst x), snd x + e * (snd p - snd x))).
  assert (Hlevel : forall k, cell k = cell h -> form k (lift c) = level (lift x) (lift p) k e).
  { intros k Hcell. unfold level. rewrite !form_side by now rewrite Hcell.
    unfold c. by_coordinates. }
  assert (Hline : orientation2d [a; b; p] = 0).
  { apply (Hsees a b c Hwall); [|destruct x, p; now exists e].
    apply hull_of_two, (inside_hull (S := plane) (cell h)); [exact Ht| |].
    - intros k Hk Hcell. rewrite Hlevel; auto.
    - intros k Hcell Hleans. rewrite Hlevel in Hleans by exact Hcell.
      destruct (Hends k Hcell) as [-> | ->]; cbn; auto. intros ->. lra. }
  rewrite form_side in Hbeyond by exact Ht.
  destruct (same_cell h) as [Hnext Hprevious], (corners_differ h) as (Hn & Hp & _).
  destruct (Hends _ Hnext Hn) as [Ha|Ha], (Hends _ Hprevious Hp) as [Hb|Hb];
    rewrite Ha, Hb in Hbeyond; clear - Hbeyond Hline; destruct a, b, p;
    unfold orientation2d, Rays.side, Spec.orient2d, Spec.det2 in *; cbn [fst snd] in *; lra.
Qed.

Lemma mesh_constrained :
  constrained_delaunay (map position (range points)) (map segment (range count)) all_triangles
    (map chain (range count)).
Proof.
  split; [exact mesh_triangulates|]. split.
  { apply Forall2_maps. intros i Hi%in_range. now apply chain_follows. }
  rewrite all_steps. intros s x p (t & <- & Ht)%in_listed Hx Hp Hsees.
  apply (seen_outside_sphere (S := plane) t x); trivial. intros h Hh Hown Hother Hcrosses.
  assert (Hfree : ~ is_on_chain h /\ ~ is_on_chain (twin h)).
  { split; intros Hwall%chain_walled; apply (wall_blocks h x p); auto using twin_walled. }
  pose proof (twin_differs h Hh) as Hdiffers. pose proof (twin_twin h Hh) as Hback.
  apply in_cells in Hown, Hother. cbn [twin cones arity plane] in *.
  destruct (Z.lt_ge_cases h (mate h)).
  - destruct (circles_hold tested h) as [|[|]]; tauto || lia.
  - destruct (circles_hold tested (mate h)) as [|[Hchain|]]; rewrite ?Hback in *; tauto || lia.
Qed.

End Mesh.
