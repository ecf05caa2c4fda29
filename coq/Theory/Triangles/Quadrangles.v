(** Four points in the plane with the origin as a positive mean: of the four triangles on them,
    exactly one counts +1. That depends on ten signs, and all are tried. *)

From Coq Require Import Bool List ZArith Reals Lra Lia.
From Plumbline Require Import Trusted.Statements Trusted.Grid.Spec Arith.Doubles Overlay.Rays.
From Plumbline Require Trusted.Spec.
Import ListNotations.
Local Open Scope Z_scope.

Ltac each_sign x := destruct (sign_cases x) as [[? ->]|[[? ->]|[? ->]]].

Lemma sign_product x y : sign (x * y) = sign x * sign y.
Proof. each_sign x; each_sign y; each_sign (x * y)%R; reflexivity || nra. Qed.

Lemma sign_opposite x : sign (- x) = - sign x.
Proof. each_sign x; each_sign (- x)%R; reflexivity || lra. Qed.

Lemma sign_weighted k x : (0 < k)%R -> sign (k * x) = sign x.
Proof. intros Hk. rewrite sign_product. each_sign k; lia || lra. Qed.

(** Numbers with these signs can add up to 0. *)
Definition balanced (signs : list Z) := eqb (existsb (Z.ltb 0) signs) (existsb (Z.gtb 0) signs).

Lemma sum_balanced terms : fold_right Rplus 0%R terms = 0%R -> balanced (map sign terms) = true.
Proof.
  enough (Hsum : let sum := fold_right Rplus 0%R terms in
    match existsb (Z.ltb 0) (map sign terms), existsb (Z.gtb 0) (map sign terms) with
    | true, true => True | true, false => 0 < sum | false, true => sum < 0 | false, false => sum = 0
    end%R).
  - unfold balanced. cbv zeta in Hsum. do 2 destruct (existsb _ _); easy || lra.
  - induction terms as [|x terms IH]; [easy|]. cbn [map existsb fold_right] in *.
    do 2 destruct (existsb _ _); each_sign x; cbn; easy || lra.
Qed.

Definition count_of (p_height q_height turn : Z) : Z :=
  if p_height <? 0 then if q_height <? 0 then 0 else if 0 <? turn then 1 else 0
  else if q_height <? 0 then if turn <? 0 then -1 else 0 else 0.

Lemma count_by_signs p q turn : count p q turn = count_of (sign p) (sign q) (sign turn).
Proof. each_sign p; each_sign q; each_sign turn; now each_case. Qed.

Definition every (f : Z -> bool) := f (-1) && f 0 && f 1.

Lemma every_sign x f : every f = true -> f (sign x) = true.
Proof. intros [[? ?]%andb_prop ?]%andb_prop. now each_sign x. Qed.

Notation "a ==> b" := (if a then b else true) (at level 90, right associativity).

Lemma all_sign_patterns :
  every (fun o => every (fun a => every (fun b => every (fun c =>
  balanced [o; a; b; c] ==> existsb (Z.ltb 0) [o; a; b; c] ==>
  every (fun oa => every (fun ob => every (fun oc => balanced [oa; ob; oc] ==>
  every (fun ab => every (fun ca => every (fun bc =>
  balanced [- oa; ab; - ca] ==> balanced [- ob; - ab; bc] ==> balanced [- oc; ca; - bc] ==>
  balanced [bc * a; ca * b; ab * c] ==> balanced [ab * o; - ob * a; oa * b] ==>
  balanced [bc * o; - oc * b; ob * c] ==> balanced [ca * o; - oa * c; oc * a] ==>
  negb ((ab =? 0) && (bc =? 0) && (ca =? 0)) ==>
  Z.max (count_of a b ab + count_of b c bc + count_of c a ca) 0 +
  Z.max (- (count_of o a oa + count_of a b ab - count_of o b ob)) 0 +
  Z.max (- (count_of o b ob + count_of b c bc - count_of o c oc)) 0 +
  Z.max (- (count_of o c oc + count_of c a ca - count_of o a oa)) 0 =? 1)))))))))) = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Lemma by_balance terms signs (rest : bool) : map sign terms = signs ->
  fold_right Rplus 0%R terms = 0%R -> (balanced signs ==> rest) = true -> rest = true.
Proof. now intros <- ->%sum_balanced. Qed.

(** Discharges the next premise of the table, by a sum that is 0. *)
Ltac given terms Hall :=
  apply (by_balance terms) in Hall;
  [| cbn [map];
     rewrite ?sign_weighted, ?sign_product, ?sign_opposite by assumption;
     reflexivity
   | cbn [fold_right]; lra].

Section Quadrangle.
Variables (x o a b c : point2) (t u v w : R).
Let up (p : point2) := (snd p - snd x)%R.
Hypothesis positive : (0 < t /\ 0 < u /\ 0 < v /\ 0 < w)%R.
Hypothesis across :
  (t * (fst o - fst x) + u * (fst a - fst x) + v * (fst b - fst x) + w * (fst c - fst x) = 0)%R.
Hypothesis upwards : (t * up o + u * up a + v * up b + w * up c = 0)%R.
Hypothesis wide : ~ (side a b x = 0 /\ side b c x = 0 /\ side c a x = 0)%R.

Lemma turns_cancel p : (t * side p o x + u * side p a x + v * side p b x + w * side p c x = 0)%R.
Proof.
  generalize (f_equal (Rmult (up p)) across) (f_equal (Rmult (fst p - fst x)) upwards).
  unfold up, side, Spec.orient2d, Spec.det2. lra.
Qed.

Lemma heights_cancel p q r : (side q r x * up p + side r p x * up q + side p q x * up r = 0)%R.
Proof. unfold up. by_coordinates. Qed.

Lemma some_is_higher : existsb (Z.ltb 0) (map sign [up o; up a; up b; up c]) = true.
Proof.
  destruct positive as (Ht & Hu & Hv & Hw).
  assert (Hbalanced := sum_balanced [t * up o; u * up a; v * up b; w * up c]%R ltac:(cbn; lra)).
  cbn [map] in *. rewrite !sign_weighted in Hbalanced by easy. revert Hbalanced.
  each_sign (up o); each_sign (up a); each_sign (up b); each_sign (up c); try easy.
  destruct wide. unfold up, side, Spec.orient2d, Spec.det2 in *.
  replace (snd a) with (snd x) by lra. replace (snd b) with (snd x) by lra.
  replace (snd c) with (snd x) by lra. lra.
Qed.

Lemma one_counts :
  Z.max (rays x a b c) 0 + Z.max (- rays x o a b) 0 + Z.max (- rays x o b c) 0 + Z.max
    (- rays x o c a) 0 = 1.
Proof.
  destruct positive as (Ht & Hu & Hv & Hw). assert (Hall := all_sign_patterns).
  assert (Hself : forall p, side p p x = 0%R) by (intros; by_coordinates).
  pose (oa := side o a x). pose (ob := side o b x). pose (oc := side o c x).
  pose (ab := side a b x). pose (bc := side b c x). pose (ca := side c a x).
  generalize (turns_cancel o) (turns_cancel a) (turns_cancel b) (turns_cancel c)
    (heights_cancel a b c) (heights_cancel o a b) (heights_cancel o b c) (heights_cancel o c a).
  rewrite !Hself, (side_swap o a), (side_swap o b), (side_swap o c), (side_swap a b),
    (side_swap b c), (side_swap c a).
  fold oa ob oc ab bc ca. intros.
  apply (every_sign (up o)), (every_sign (up a)), (every_sign (up b)), (every_sign (up c)) in Hall.
  given [t * up o; u * up a; v * up b; w * up c]%R Hall.
  rewrite (some_is_higher : existsb _ [_; _; _; _] = _) in Hall.
  apply (every_sign oa), (every_sign ob), (every_sign oc) in Hall.
  given [u * oa; v * ob; w * oc]%R Hall.
  apply (every_sign ab), (every_sign ca), (every_sign bc) in Hall.
  given [t * - oa; v * ab; w * - ca]%R Hall.
  given [t * - ob; u * - ab; w * bc]%R Hall.
  given [t * - oc; u * ca; v * - bc]%R Hall.
  given [bc * up a; ca * up b; ab * up c]%R Hall.
  given [ab * up o; - ob * up a; oa * up b]%R Hall.
  given [bc * up o; - oc * up b; ob * up c]%R Hall.
  given [ca * up o; - oa * up c; oc * up a]%R Hall.
  replace (negb _) with true in Hall.
  - unfold rays. rewrite !(ray_swap x o). unfold ray. rewrite !count_by_signs. now apply Z.eqb_eq.
  - revert wide. fold ab bc ca. clear. each_sign ab; each_sign bc; each_sign ca; tauto.
Qed.
End Quadrangle.
