(** What the proof needs of a dimension: facts about corners' numbers, and identities of
    determinants in homogeneous coordinates. Plane.v and Space.v supply them. *)

From Coq Require Import List ZArith Reals.
From Plumbline Require Import Trusted.Delaunay.
From Plumbline.Theory.Delaunay Require Import Local Linear Means.
Import ListNotations.
Local Open Scope R_scope.

(** In each law, [w] gives a vector for each corner. *)
Class algebra {point} (S : shape point) {V : vectors} := {
  lift : point -> vector;
  det : list vector -> R;

  arity_positive : (0 < arity S)%Z;
  in_corners : forall h t, In h (corners S t) <-> (h / arity S)%Z = t;
  in_facet : forall h k, In k (facet S h) <-> (k / arity S = h / arity S)%Z /\ k <> h;
  first_corner : exists rest, corners S 0 = 0%Z :: rest;
  in_reversal : forall h ks k, In ks (reversals S (facet S h)) -> In k ks <-> In k (facet S h);

  orientation_det : forall ps, orientation S ps = det (map lift ps);
  det_linear : forall w h, linear (fun x => det (map w (facet S h) ++ [x]));
  det_own : forall w h,
    det (map w (facet S h) ++ [w h]) = det (map w (corners S (h / arity S)));
  det_repeated : forall w h k, In k (facet S h) -> det (map w (facet S h) ++ [w k]) = 0;
  det_reversal : forall w h ks x, In ks (reversals S (facet S h)) ->
    det (map w ks ++ [x]) = - det (map w (facet S h) ++ [x]);
  cramer : forall w t f x, linear f -> det (map w (corners S t)) * f x =
    total (fun h => det (map w (facet S h) ++ [x]) * f (w h)) (corners S t);

  linear_affine : forall f, linear f -> affine (axes S) (fun p => f (lift p));
  constant_linear : exists f, linear f /\ forall p, f (lift p) = 1;
  axis_linear : forall axis, In axis (axes S) ->
    exists f, linear f /\ forall p, f (lift p) = axis p;

  (** How far q, lifted to the paraboloid, lies below the plane of the lifted cell. *)
  in_sphere_det : forall p t q, in_sphere S (map p (corners S t)) q =
    total (fun h =>
      det (map (fun k => lift (p k)) (facet S h) ++ [lift q]) * dot (axes S) (p h) (p h))
      (corners S t)
    - det (map (fun k => lift (p k)) (corners S t)) * dot (axes S) q q }.
