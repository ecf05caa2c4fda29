(** When a segment or a ray meets a triangle in space, by five orientations and three shadows. *)

From Coq Require Import Reals Lra.
From Plumbline Require Import Triangles.Space.
From Plumbline Require Trusted.Spec.
Local Open Scope R_scope.

Definition line_meets ray (a b c p q : point3) :=
  exists t, in_range ray t /\ in_triangle a b c (along t p q).

Lemma line_meets_segment a b c p q : line_meets false a b c p q <->
  meet (in_triangle a b c) (in_segment p q).
Proof.
  split.
  - intros (t & [Ht [|Hend]] & Hin); [easy|]. exists (along t p q). split; [easy | now exists t].
  - intros (x & Hin & t & Ht & ->). exists t. unfold in_range. tauto.
Qed.

Lemma line_meets_ray a b c p q : line_meets true a b c p q <->
  meet (in_triangle a b c) (in_ray p q).
Proof.
  split.
  - intros (t & [Ht _] & Hin). exists (along t p q). split; [easy | now exists t].
  - intros (x & Hin & t & Ht & ->). exists t. unfold in_range. tauto.
Qed.

Lemma line_meets_point a b c p : line_meets false a b c p p <-> in_triangle a b c p.
Proof.
  destruct (along_ends p p) as (_ & _ & Hstill). unfold line_meets. setoid_rewrite Hstill.
  split; [now intros (_ & _ & Hin)|]. exists 0. split; [split; [|right]; lra | easy].
Qed.

Section Line.
Variables (ray : bool) (a b c p q : point3).
Local Notation P := (height a b c p).
Local Notation Q := (height a b c q).
Local Notation U := (height p q b c).
Local Notation V := (height p q c a).
Local Notation W := (height p q a b).
Local Notation in_view view := (meets_shadow ray (view a) (view b) (view c) (view p) (view q)).

Lemma turns_add : U + V + W = Q - P.
Proof. algebra. Qed.

Lemma turns_weigh t u v w : u + v + w = 1 -> along t p q = mix u v w a b c ->
  U = u * (Q - P) /\ V = v * (Q - P) /\ W = w * (Q - P) /\ (1 - t) * P + t * Q = 0.
Proof.
  intros Hsum Hsame. rewrite <- height_along, Hsame, height_in_plane by easy.
  pose (turn x y z := Spec.det3 (cx q - cx p) (cy q - cy p) (cz q - cz p)
    (cx y - cx x) (cy y - cy x) (cz y - cz x) (cx z - cx x) (cy z - cy x) (cz z - cz x)).
  assert (Hslide : forall y z, height p q y z = turn (mix u v w a b c) y z)
    by (intros y z; rewrite <- Hsame; unfold turn; algebra).
  rewrite !Hslide. replace w with (1 - u - v) by lra. unfold turn. repeat split; algebra.
Qed.

Lemma piercing t : P <> Q -> (1 - t) * P + t * Q = 0 -> exists u v w, u + v + w = 1 /\
  along t p q = mix u v w a b c /\ U = u * (Q - P) /\ V = v * (Q - P) /\ W = w * (Q - P).
Proof.
  intros Hrises Hroot. apply mix_of_ratios; [lra | apply turns_add | ..].
  - rewrite <- Rplus_0_r, <- (Rmult_0_l (cx q - cx p)), <- Hroot. algebra.
  - rewrite <- Rplus_0_r, <- (Rmult_0_l (cy q - cy p)), <- Hroot. algebra.
  - rewrite <- Rplus_0_r, <- (Rmult_0_l (cz q - cz p)), <- Hroot. algebra.
Qed.

(** The gaps between points of the two span no volume, so one of three gaps along the axes is
    none. *)
Lemma coplanar_meet : U = 0 -> V = 0 -> W = 0 -> P = 0 -> in_view xy -> in_view yz -> in_view zx ->
  line_meets ray a b c p q.
Proof.
  pose (gap (axis : point3 -> R) t v w :=
    axis p - axis a + t * (axis q - axis p) - v * (axis b - axis a) - w * (axis c - axis a)).
  assert (Hgap : forall (axis : point3 -> R) t u v w, are_weights u v w ->
    (1 - t) * axis p + t * axis q + 0 * axis q = u * axis a + v * axis b + w * axis c <->
      gap axis t v w = 0).
  { intros axis t u v w (_ & _ & _ & Hsum). unfold gap. replace u with (1 - v - w) by lra. lra. }
  intros HU HV HW HP
    (t1 & Ht1 & u1 & v1 & w1 & H1 & [= X1%(Hgap cx _ _ _ _ H1) Y1%(Hgap cy _ _ _ _ H1)])
    (t2 & Ht2 & u2 & v2 & w2 & H2 & [= Y2%(Hgap cy _ _ _ _ H2) Z2%(Hgap cz _ _ _ _ H2)])
    (t3 & Ht3 & u3 & v3 & w3 & H3 & [= Z3%(Hgap cz _ _ _ _ H3) X3%(Hgap cx _ _ _ _ H3)]).
  assert (Hvolume : Spec.det3 (gap cx t1 v1 w1) (gap cy t1 v1 w1) (gap cz t1 v1 w1)
    (gap cx t2 v2 w2) (gap cy t2 v2 w2) (gap cz t2 v2 w2) (gap cx t3 v3 w3) (gap cy t3 v3 w3)
      (gap cz t3 v3 w3) =
    Spec.det3 1 t1 w1 1 t2 w2 1 t3 w3 * V - Spec.det3 1 t1 v1 1 t2 v2 1 t3 v3 * W +
    Spec.det3 1 v1 w1 1 v2 w2 1 v3 w3 * P + Spec.det3 t1 v1 w1 t2 v2 w2 t3 v3 w3 * (U + V + W))
    by (unfold gap; algebra).
  rewrite HU, HV, HW, HP, X1, Y1, Y2, Z2, Z3, X3 in Hvolume.
  assert (Hproduct : gap cz t1 v1 w1 * gap cx t2 v2 w2 * gap cy t3 v3 w3 = 0)
    by (unfold Spec.det3, Spec.det2 in Hvolume; lra).
  assert (Hclosed : forall t u v w, in_range ray t -> are_weights u v w ->
    gap cx t v w = 0 -> gap cy t v w = 0 -> gap cz t v w = 0 -> line_meets ray a b c p q).
  { intros t u v w Ht Hweights Hx Hy Hz. exists t. split; [easy|]. exists u, v, w. split; [easy|].
    same_point; now apply Hgap. }
  apply Rmult_integral in Hproduct as [[Z1|X2]%Rmult_integral|Y3];
    [apply (Hclosed t1 u1 v1 w1) | apply (Hclosed t2 u2 v2 w2) | apply (Hclosed t3 u3 v3 w3)];
      assumption.
Qed.

Lemma line_meets_by_sides : line_meets ray a b c p q <->
  (0 < U + V + W /\ 0 <= U /\ 0 <= V /\ 0 <= W) /\ P <= 0 /\ (ray = true \/ 0 <= Q) \/
  (U + V + W < 0 /\ U <= 0 /\ V <= 0 /\ W <= 0) /\ 0 <= P /\ (ray = true \/ Q <= 0) \/
  (U = 0 /\ V = 0 /\ W = 0 /\ P = 0) /\ in_view xy /\ in_view yz /\ in_view zx.
Proof.
  rewrite turns_add. split.
  - intros (t & Ht & u & v & w & Hweights & Hsame). pose proof Hweights as (Hu & Hv & Hw & Hsum).
    destruct (turns_weigh t u v w Hsum Hsame) as (-> & -> & -> & Hroot).
    destruct (Rtotal_order P Q) as [Horder|[Horder|Horder]]; [left | right; right | right; left].
    + split; [clear - Hu Hv Hw Horder; repeat split; nra | apply root_of_rising; eauto].
    + rewrite Horder in *. split; [lra|]. injection Hsame as Hx Hy Hz.
      repeat split; exists t; (split; [easy|]); exists u, v, w; (split; [easy | now same_point2]).
    + split; [clear - Hu Hv Hw Horder; repeat split; nra | apply root_of_falling; eauto].
  - intros [[Hturns Hroot]|[[Hturns Hroot]|((? & ? & ? & ?) & ? & ? & ?)]];
      [| |now apply coplanar_meet].
    1: apply root_of_rising in Hroot as (t & Ht & Hroot); [|lra].
    2: apply root_of_falling in Hroot as (t & Ht & Hroot); [|lra].
    all: destruct (piercing t) as (u & v & w & Hsum & Hsame & HU & HV & HW); [lra | easy |].
    all: exists t; split; [easy|]; exists u, v, w; split; [|easy].
    all: rewrite HU, HV, HW in Hturns; clear - Hturns Hsum; revert Hturns; generalize (Q - P).
    all: intros rise (? & ? & ? & ?); repeat split; nra.
Qed.
End Line.
