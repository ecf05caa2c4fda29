(** The local conditions imply the specification, in any dimension that has its algebra.

    Cones.v makes the mesh a fan of cones. Cover.v shows that a fan which covers the probe once
    covers everything once, and Heights.v that a locally convex function on it is convex. One such
    function gives the hull (Hull.v), and another the empty spheres (Spheres.v). *)

From Coq Require Import List ZArith Reals Lia.
From Plumbline Require Import Trusted.Delaunay Checker.Listing.
From Plumbline.Theory.Delaunay Require Import
  Local Linear Means Algebra Fan Cover Mesh Cones Simplices Hull Spheres.

Section Global.
Context {point} {S : shape point} {V : vectors} {A : algebra S} {M : mesh S} {P : probed S}.

Lemma simplices_disjoint t u x : is_simplex t -> is_simplex u ->
  in_interior (axes S) (vertices t) x -> in_interior (axes S) (vertices u) x -> t = u.
Proof.
  intros Ht Hu Hx Hx'.
  apply (interior_unique probe_covered_once t u (lift x));
    auto using simplex_is_cell, interior_lift.
Qed.

Lemma simplices_meet t u x : is_simplex t -> is_simplex u ->
  in_hull (axes S) (vertices t) x -> in_hull (axes S) (vertices u) x ->
  exists face, incl face (vertices t) /\ incl face (vertices u) /\ in_hull (axes S) face x.
Proof.
  intros Ht Hu Hx%(hull_inside t x Ht) Hx'%(hull_inside u x Hu).
  destruct (intersection_exists (vertices t) (vertices u)) as (face & Hface). exists face.
  do 2 (split; [now intros p Hp%Hface|]). apply (inside_hull t); trivial.
  intros h Hcell Hleans. apply Hface. rewrite !in_vertices. split; [eauto|].
  destruct (common_face probe_covered_once t u (lift x) (site_of h))
    as (k & _ & Hcell' & Hsite & _);
    auto using simplex_is_cell.
  - exists h. repeat split; trivial. now apply (simplex_corner t).
  - exists k. rewrite (simplex_site u k), (simplex_site t h) in Hsite by assumption.
    now injection Hsite.
Qed.

Lemma simplices_fill_hull x : in_hull (axes S) (map position (range points)) x <->
  exists t, is_simplex t /\ in_hull (axes S) (vertices t) x.
Proof.
  split.
  - intros (t & Ht & Hx)%hull_covered. exists t. split; [exact Ht|]. apply (inside_hull t); trivial.
    intros h Hcell _. apply in_vertices. eauto.
  - intros (t & Ht & Hx). apply (inside_hull t); auto using hull_inside.
    intros h Hcell _. now apply (in_map position), in_range, finite_vertex, (simplex_corner t).
Qed.

Lemma mesh_triangulates :
  triangulates (axes S) (orientation S)
    (map position (range points)) (map vertices (range simplices)).
Proof.
  split.
  - intros s (t & <- & Ht)%in_listed. now apply passed.
  - intros i j s t x [Hi <-]%nth_error_range [Hj <-]%nth_error_range Hx Hx'.
    apply Nat2Z.inj, (simplices_disjoint _ _ x); trivial; split; lia.
  - intros s s' x (t & <- & Ht)%in_listed (u & <- & Hu)%in_listed.
    now apply simplices_meet.
  - intros x. rewrite simplices_fill_hull. split.
    + intros (t & Ht & Hx). exists (vertices t). rewrite in_listed. eauto.
    + intros (s & (t & <- & Ht)%in_listed & Hx). eauto.
  - intros p (t & Ht & Hp)%point_is_vertex. exists (vertices t). rewrite in_listed. eauto.
Qed.

Lemma mesh_delaunay :
  all_delaunay S simplices position vertex mate -> global S points simplices position vertex.
Proof.
  intros Htested. exists (map vertices (range simplices)).
  split; [|split; [exact mesh_triangulates|]].
  - apply Forall2_maps. intros t Ht%in_range. apply Forall2_maps. intros h Hcell%in_corners.
    assert (Hvertex : (0 <= vertex h < points)%Z) by now apply finite_vertex, (simplex_corner t).
    now rewrite nth_error_range, Z2Nat.id.
  - apply Forall_forall. intros s (t & <- & Ht)%in_listed. now apply spheres_empty.
Qed.

End Global.

Lemma local_global {point} (S : shape point) {V : vectors} (A : algebra S)
    points simplices cells position vertex mate :
  local S points simplices cells position vertex mate ->
  all_delaunay S simplices position vertex mate -> global S points simplices position vertex.
Proof.
  intros Hlocal. pose (M := Build_mesh _ _ _ _ _ _ _ _ Hlocal).
  destruct (probe_exists (M := M)) as (c & Hc).
  exact (mesh_delaunay (P := {| probe := c; probe_sides := Hc |})).
Qed.
