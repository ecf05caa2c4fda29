(** The algebra of space, and so the result for tetrahedra. *)

From Coq Require Import List ZArith Reals Lia.
From Plumbline Require Import Trusted.Spec Trusted.Delaunay.
From Plumbline.Theory.Delaunay Require Import Local Linear Means Algebra Global.
Import ListNotations.

Section Numbers.
Local Open Scope Z_scope.

Lemma corner_cases4 h : exists t,
  h / 4 = t /\ (h = 4 * t \/ h = 4 * t + 1 \/ h = 4 * t + 2 \/ h = 4 * t + 3).
Proof. exists (h / 4). Z.div_mod_to_equations. lia. Qed.

Lemma lxor_corner t i k : 0 <= i < 4 -> 0 <= k < 4 -> Z.lxor (4 * t + i) k = 4 * t + Z.lxor i k.
Proof.
  assert (Hdisjoint : forall j, 0 <= j < 4 -> 4 * t + j = Z.lxor (4 * t) j).
  { intros j Hj. apply Z.add_nocarry_lxor. rewrite <- (Z.mod_small j (2 ^ 2) Hj).
    rewrite <- (Z.land_ones j 2), (Z.land_comm j), Z.land_assoc, Z.land_ones by easy.
    now rewrite Z.mul_comm, Z.mod_mul. }
  intros Hi Hk. rewrite !Hdisjoint; [apply Z.lxor_assoc| |exact Hi].
  assert (Hcases : (i = 0 \/ i = 1 \/ i = 2 \/ i = 3) /\ (k = 0 \/ k = 1 \/ k = 2 \/ k = 3)) by lia.
  now destruct Hcases as [[->|[->|[->| ->]]] [->|[->|[->| ->]]]].
Qed.

Lemma tetrahedron_facets t :
  facet space (4 * t) = [4 * t + 3; 4 * t + 2; 4 * t + 1] /\
  facet space (4 * t + 1) = [4 * t + 2; 4 * t + 3; 4 * t] /\
  facet space (4 * t + 2) = [4 * t + 1; 4 * t; 4 * t + 3] /\
  facet space (4 * t + 3) = [4 * t; 4 * t + 1; 4 * t + 2].
Proof.
  split; [rewrite <- (Z.add_0_r (4 * t)) at 1|]; cbn [facet space]; rewrite !lxor_corner by easy;
    generalize (4 * t); intros first; cbn; now rewrite ?Z.add_0_r.
Qed.

End Numbers.

Local Open Scope R_scope.

(** (w, x, y, z) stands for the point (x / w, y / w, z / w). *)
Local Instance vectors4 : vectors := {|
  vector := R * R * R * R;
  add '(w, x, y, z) e '(w', x', y', z') := (w + e * w', x + e * x', y + e * y', z + e * z') |}.

Definition determinant4 (rows : list vector) : R :=
  match rows with
  | [(a, b, c, d); (e, f, g, h); (i, j, k, l); (m, n, o, p)] => det4 a b c d e f g h i j k l m n o p
  | _ => 0
  end.

Lemma coefficients4 f : linear f ->
  exists a b c d, forall w x y z, f (w, x, y, z) = a * w + b * x + c * y + d * z.
Proof.
  intros Hf. exists (f (1, 0, 0, 0)), (f (0, 1, 0, 0)), (f (0, 0, 1, 0)), (f (0, 0, 0, 1)).
  intros w x y z. replace (w, x, y, z) with
    (add (add (add (add (1, 0, 0, 0) (w - 1) (1, 0, 0, 0)) x (0, 1, 0, 0)) y (0, 0, 1, 0))
      z (0, 0, 0, 1)).
  - rewrite !Hf. ring.
  - cbn. repeat apply f_equal2; ring.
Qed.

(** Names all the coordinates of what [w] gives the corners, and of the other vectors and points. *)
Local Ltac expand w :=
  cbn [map app total fold_right corners facet space];
  repeat match goal with |- context [w ?h] => generalize (w h); intro end;
  repeat match goal with
  | x : vector |- _ => destruct x as [[[? ?] ?] ?]
  | p : (R * R * R)%type |- _ => destruct p as [[? ?] ?]
  end.

Local Ltac identity :=
  cbn; unfold insphere, powerTest3d, orient3d, dist3, det4, det3, det2; ring.

#[refine] Local Instance space_algebra : algebra space :=
  {| lift '(x, y, z) := (1, x, y, z); det := determinant4 |}.
Proof.
  - (* arity_positive *) reflexivity.
  - (* in_corners *) intros h t. cbn [In corners arity space]. Z.div_mod_to_equations. lia.
  - (* in_facet *)
    intros h k. cbn [arity space]. destruct (corner_cases4 h) as (t & -> & Hh).
    destruct (tetrahedron_facets t) as (H0 & H1 & H2 & H3).
    destruct Hh as [->|[->|[->| ->]]]; rewrite ?H0, ?H1, ?H2, ?H3; cbn [In];
      Z.div_mod_to_equations; lia.
  - (* first_corner *) now eexists.
  - (* in_reversal *) intros h ks k [<-|[<-|[<-|[]]]]; cbn [In facet space]; tauto.
  - (* orientation_det *)
    intros [|[[]] [|[[]] [|[[]] [|[[]] [|[[]] ps]]]]]; try reflexivity. identity.
  - (* det_linear *) intros w h x e y. expand w. identity.
  - (* det_own *)
    intros w h. cbn [arity space]. destruct (corner_cases4 h) as (t & -> & Hh).
    destruct (tetrahedron_facets t) as (H0 & H1 & H2 & H3).
    destruct Hh as [->|[->|[->| ->]]]; rewrite ?H0, ?H1, ?H2, ?H3; expand w; identity.
  - (* det_repeated *) intros w h k [<-|[<-|[<-|[]]]]; expand w; identity.
  - (* det_reversal *) intros w h ks x [<-|[<-|[<-|[]]]]; expand w; identity.
  - (* cramer *)
    intros w t f x (a & b & c & d & Hf)%coefficients4. cbn [total fold_right corners space].
    destruct (tetrahedron_facets t) as (-> & -> & -> & ->). expand w. rewrite !Hf. identity.
  - (* linear_affine *)
    intros f (a & b & c & d & Hf)%coefficients4. exists a, (b / 2, c / 2, d / 2). intros [[x y] z].
    rewrite Hf. cbn. field.
  - (* constant_linear *)
    exists (fun '(w, _, _, _) => w). split; [now intros [[[]]] e [[[]]]|now intros [[]]].
  - (* axis_linear *)
    intros axis [<-|[<-|[<-|[]]]];
      [exists (fun '(_, x, _, _) => x)|exists (fun '(_, _, y, _) => y)
      |exists (fun '(_, _, _, z) => z)];
      (split; [now intros [[[]]] e [[[]]]|now intros [[]]]).
  - (* in_sphere_det *)
    intros p t q. cbn [total fold_right corners space].
    destruct (tetrahedron_facets t) as (-> & -> & -> & ->). expand p. identity.
Qed.

(** Tetrahedra that pass the local tests are a Delaunay triangulation of the points. *)
Lemma local_delaunay3d points simplices cells position vertex mate :
  local space points simplices cells position vertex mate ->
  all_delaunay space simplices position vertex mate ->
  global space points simplices position vertex.
Proof. exact (local_global space space_algebra _ _ _ _ _ _). Qed.
