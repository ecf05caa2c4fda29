(** Each method of Interval that makes an interval makes the tightest one around the exact results.
    That interval is well formed, as the theorems ask of operands. *)
(* bytecode: public org.plumbline.Interval.of *)
(* bytecode: public org.plumbline.Interval.add *)
(* bytecode: public org.plumbline.Interval.subtract *)
(* bytecode: public org.plumbline.Interval.multiply *)
(* bytecode: public org.plumbline.Interval.divide *)
(* bytecode: public org.plumbline.Interval.square *)
(* bytecode: public org.plumbline.Interval.sqrt *)
(* bytecode: public org.plumbline.Interval.negate *)
(* bytecode: public org.plumbline.Interval.abs *)
From Coq Require Import String List ZArith Reals Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Import Interval.Running Interval.Results Trusted.Interval
  Bytecode.IntervalArithmetic.
From Plumbline Require Theorems.IntervalRounding.
Import ListNotations.
Open Scope R_scope.

Definition addUp_result : adds up Directed_addUp := IntervalRounding.addUp_result.
Definition addDown_result : adds down Directed_addDown := IntervalRounding.addDown_result.
Definition multiplyUp_result : multiplies up Directed_multiplyUp :=
  IntervalRounding.multiplyUp_result.
Definition multiplyDown_result : multiplies down Directed_multiplyDown :=
  IntervalRounding.multiplyDown_result.
Definition divideUp_result : divides up Directed_divideUp := IntervalRounding.divideUp_result.
Definition divideDown_result : divides down Directed_divideDown :=
  IntervalRounding.divideDown_result.
Definition sqrtUp_result : takes_root up Directed_sqrtUp := IntervalRounding.sqrtUp_result.
Definition sqrtDown_result : takes_root down Directed_sqrtDown := IntervalRounding.sqrtDown_result.

(** Rewrites a call of Directed with its result. *)
Ltac round_with lemma :=
  let d := fresh "d" in let D := fresh "Rounded" in
  edestruct lemma as (d & D & -> & ? & ?); [solve [eauto with denotes] ..|]; advance.

Lemma between_result S l u L U : l ≈ L -> u ≈ U -> tight S L U ->
  tightest S (execute Interval_between [Double l; Double u]).
Proof. enter Interval_between. apply tight_tightest. Qed.

Ltac conclude := eapply between_result; [solve [eauto 6 with denotes] ..|].

Section Private.
Context {i : interval} {A B : extended} (Hi : bounded_by i A B).

Lemma straddlesZero_result :
  decides (~ Fin 0 ≤ least_magnitude A B) (execute Interval_straddlesZero [object i]).
Proof.
  run Interval_straddlesZero. unfold decides, least_magnitude.
  compare_next; [tauto | right | tauto]. split; [|reflexivity].
  replace (emax _ _) with (Fin 0). auto using ele_refl.
Qed.

Lemma isZero_result : decides (A = Fin 0 /\ B = Fin 0) (execute Interval_isZero [object i]).
Proof.
  run Interval_isZero. unfold decides.
  destruct (zero_test _ _ (lower_denotes _ _ _ Hi)) as [[Ha ->]|[Ha ->]],
    (zero_test _ _ (upper_denotes _ _ _ Hi)) as [[Hb ->]|[Hb ->]]; advance; tauto.
Qed.

Lemma side_result : execute Interval_side [object i] = Returned (Long (unit_of (Bsign (lower i)))).
Proof.
  run Interval_side. destruct (sign_mask _ _ (lower_denotes _ _ _ Hi)) as [-> Hmask]. advance.
  change (63 mod 64)%Z with 63%Z. rewrite Hmask. now destruct (Bsign (lower i)).
Qed.

Lemma magnitudes_result : exists near far,
  execute Interval_leastMagnitude [object i] = Returned (Double near) /\
  execute Interval_greatestMagnitude [object i] = Returned (Double far) /\
  near ≈ least_magnitude A B /\ far ≈ greatest_magnitude A B.
Proof.
  run Interval_leastMagnitude. run Interval_greatestMagnitude. do 2 eexists.
  do 2 (split; [reflexivity|]). split; apply denotes_max; eauto with denotes.
Qed.

Lemma greatestProduct_result l u L U : l ≈ L -> u ≈ U ->
  gives up (greatest_corner L U A B)
    (execute Interval_greatestProduct [Double l; Double u; object i]).
Proof.
  intros Hl Hu. run Interval_greatestProduct.
  round_with (multiplyUp_result l (lower i)). round_with (multiplyUp_result l (upper i)).
  round_with (multiplyUp_result u (lower i)). round_with (multiplyUp_result u (upper i)).
  do 2 eexists. split; [reflexivity|]. split; [eauto with denotes | now do 2 apply up_max].
Qed.
End Private.

(** [of(double)] makes a point, and refuses NaN and the infinities. *)
Theorem of_double_correct d :
  let result := execute Interval_of_D [Double d] in
  (finite d -> tightest (eq (real d)) result) /\
  (~ finite d -> result = Thrown (Text "value is NaN or infinite")).
Proof.
  cbv zeta. run Interval_of_D. run Finite_require. rewrite finite_test. unfold finite.
  destruct (is_finite d) eqn:Hd; advance; split; try easy. intros _.
  apply denotes_finite in Hd. conclude. apply tight_exact, spans_point.
Qed.

(** [of(lower, upper)] makes the interval with these bounds, or throws if it has no number. *)
Theorem of_bounds_correct l u :
  let result := execute Interval_of_DD [Double l; Double u] in
  ((exists x, numbers (Bounds l u) x) -> tightest (numbers (Bounds l u)) result) /\
  (~ (exists x, numbers (Bounds l u) x) ->
   result = Thrown (Object "[{}, {}] holds no real number" [Double l; Double u])).
Proof.
  cbv zeta. enter Interval_of_DD. advance.
  destruct (ordered_or_not l u) as [(L & U & Hl & Hu)|[-> Hnone]]; [|now split].
  assert (Hsame := numbers_between (Bounds l u) L U Hl Hu).
  assert (Hsome := has_number_iff (Bounds l u) L U Hl Hu). split.
  - intros Hnumber. destruct (proj1 Hsome Hnumber) as (Hle & Htop & Hbottom).
    repeat compare_next; try (exfalso; clear Hsome Hsame Hl Hu; now by_cases).
    all: apply (tight_tightest _ l u L U Hl Hu), tight_between; [now intros x | exact Hnumber].
  - rewrite Hsome. intros Hnone. repeat compare_next; try reflexivity.
    all: destruct Hnone; repeat split; try (now intros ->); subst; auto using ele_refl.
Qed.

(** [negate] encloses all -x. *)
Theorem negate_correct i : well_formed i ->
  tightest (image Ropp (numbers i)) (execute Interval_negate [object i]).
Proof.
  intros (A & B & Hi)%well_formed_bounds. run Interval_negate. conclude. now apply tight_negation.
Qed.

(** [abs] encloses all |x|. *)
Theorem abs_correct i : well_formed i ->
  tightest (image Rabs (numbers i)) (execute Interval_abs [object i]).
Proof.
  intros (A & B & Hi)%well_formed_bounds. run Interval_abs.
  destruct (magnitudes_result Hi) as (near & far & -> & -> & Hnear & Hfar).
  destruct (straddlesZero_result Hi) as [[Hside ->]|[Hside ->]]; advance; conclude;
    apply (tight_magnitudes Hi); auto using emax_left, emax_right, ele_total, ele_stable.
Qed.

(** [add] encloses all x + y. *)
Theorem add_correct i j : well_formed i -> well_formed j ->
  tightest (image2 Rplus (numbers i) (numbers j)) (execute Interval_add [object i; object j]).
Proof.
  intros (A & B & Hi)%well_formed_bounds (C & D & Hj)%well_formed_bounds. run Interval_add.
  destruct (proper_ends Hi), (proper_ends Hj).
  round_with (addDown_result (lower i) (lower j) A C).
  round_with (addUp_result (upper i) (upper j) B D). conclude. now apply (tight_sum Hi Hj).
Qed.

(** [subtract] encloses all x - y. *)
Theorem subtract_correct i j : well_formed i -> well_formed j ->
  tightest (image2 Rminus (numbers i) (numbers j)) (execute Interval_subtract [object i; object j]).
Proof.
  intros (A & B & Hi)%well_formed_bounds (C & D & Hj)%well_formed_bounds. run Interval_subtract.
  destruct (proper_ends Hi), (proper_ends Hj).
  assert (eopp D <> Top /\ eopp C <> Bottom) as [] by now destruct C, D.
  round_with (addDown_result (lower i) (Bopp (upper j)) A (eopp D)).
  round_with (addUp_result (upper i) (Bopp (lower j)) B (eopp C)). conclude.
  now apply (tight_difference Hi Hj).
Qed.

(** [of(long)] encloses the integer. *)
Theorem of_long_correct z : (- 2 ^ 63 <= z < 2 ^ 63)%Z ->
  tightest (eq (IZR z)) (execute Interval_of_J [Long z]).
Proof.
  intros Hz. run Interval_of_J. rewrite (land_mask _ 32), wrap64_small by (reflexivity || div_lia).
  destruct (long_halves z Hz) as [[Fhigh Hhigh] [Flow Hlow]].
  destruct (proj1 (of_double_correct _) Fhigh) as (i & -> & Wi & Hi%(hull_point _ _ Fhigh)).
  destruct (proj1 (of_double_correct _) Flow) as (j & -> & Wj & Hj%(hull_point _ _ Flow)).
  apply (tightest_same _ _ _ (add_correct i j Wi Wj)). rewrite Hhigh, minus_IZR in Hi.
  rewrite Hlow in Hj. intros s. split; [intros (x & y & <-%Hi & <-%Hj & ->); lra|].
  intros <-. do 2 eexists. split; [now apply Hi|]. split; [now apply Hj | lra].
Qed.

(** [multiply] encloses all x * y. *)
Theorem multiply_correct i j : well_formed i -> well_formed j ->
  tightest (image2 Rmult (numbers i) (numbers j)) (execute Interval_multiply [object i; object j]).
Proof.
  intros (A & B & Hi)%well_formed_bounds (C & D & Hj)%well_formed_bounds. run Interval_multiply.
  round_with (greatestProduct_result Hj (Bopp (upper i)) (Bopp (lower i))).
  round_with (greatestProduct_result Hj (lower i) (upper i)).
  destruct (straddlesZero_result Hi) as [[_ ->]|[Hleft%ele_stable ->]];
    [|destruct (straddlesZero_result Hj) as [[_ ->]|[Hright%ele_stable ->]]]; advance.
  1, 2: conclude; now apply (tight_product Hi Hj).
  destruct (magnitudes_result Hi) as (near & far & -> & -> & Hnear & Hfar).
  destruct (magnitudes_result Hj) as (near' & far' & -> & -> & Hnear' & Hfar').
  rewrite (side_result Hi), (side_result Hj). advance. rewrite unit_product.
  round_with (multiplyDown_result near near'). round_with (multiplyUp_result far far').
  conclude. now apply (tight_sided_product Hi Hj).
Qed.

(** [divide] encloses all x / y with y <> 0. If there is no such y, it gives the whole line. *)
Theorem divide_correct i j : well_formed i -> well_formed j ->
  let result := execute Interval_divide [object i; object j] in
  ((exists y, nonzero (numbers j) y) ->
   tightest (image2 Rdiv (numbers i) (nonzero (numbers j))) result) /\
  (~ (exists y, nonzero (numbers j) y) -> tightest (fun _ => True) result).
Proof.
  intros (A & B & Hi)%well_formed_bounds (C & D & Hj)%well_formed_bounds. cbv zeta.
  rewrite (has_nonzero Hj). run Interval_divide.
  destruct (isZero_result Hj) as [[Hdivisor ->]|[Hdivisor ->]]; advance; split; try tauto; intros _.
  { conclude. apply tight_between; [easy | now exists 0]. }
  destruct (isZero_result Hi) as [[Hzero ->]|[Hnonzero ->]],
    (straddlesZero_result Hj) as [[Hinside ->]|[Hright%ele_stable ->]]; advance.
  1, 2: conclude; now apply (tight_zero_quotient Hi Hj).
  { conclude. now apply (tight_endless_quotient Hi Hj). }
  destruct (magnitudes_result Hi) as (near & far & -> & -> & Hnear & Hfar).
  destruct (magnitudes_result Hj) as (near' & far' & -> & -> & Hnear' & Hfar').
  assert (Hgreatest := ele_trans _ _ _ Hright (between_le _ _ (sided_inhabited Hj Hright))).
  rewrite (side_result Hi), (side_result Hj).
  destruct (straddlesZero_result Hi) as [[Hinside ->]|[Hleft%ele_stable ->]]; advance.
  - round_with (divideDown_result (lower i) near'). round_with (divideUp_result (upper i) near').
    conclude. now apply (tight_straddling_quotient Hi Hj).
  - rewrite unit_product. round_with (divideDown_result near far').
    round_with (divideUp_result far near'). conclude. now apply (tight_sided_quotient Hi Hj).
Qed.

(** [square] encloses all x * x. *)
Theorem square_correct i : well_formed i ->
  tightest (image (fun x => x * x) (numbers i)) (execute Interval_square [object i]).
Proof.
  intros (A & B & Hi)%well_formed_bounds. run Interval_square.
  destruct (magnitudes_result Hi) as (near & far & -> & -> & Hnear & Hfar).
  round_with (multiplyUp_result far far).
  destruct (straddlesZero_result Hi) as [[Hside%ele_total ->]|[Hside%ele_stable ->]]; advance.
  - round_with (multiplyDown_result _ _ _ _ denotes_zero denotes_zero). conclude.
    now apply (tight_squares Hi _ _ _ (emax_right _ _ Hside)).
  - round_with (multiplyDown_result near near). conclude.
    now apply (tight_squares Hi _ _ _ (emax_left _ _ Hside)).
Qed.

(** [sqrt] encloses the roots of all x >= 0, and throws if there is no such x. *)
Theorem sqrt_correct i : well_formed i ->
  let result := execute Interval_sqrt [object i] in
  ((exists x, nonnegative (numbers i) x) ->
   tightest (image sqrt (nonnegative (numbers i))) result) /\
  (~ (exists x, nonnegative (numbers i) x) ->
   result = Thrown (Object "java/lang/ArithmeticException"
     [Object "square root of the negative interval [{}, {}]"
        [Double (lower i); Double (upper i)]])).
Proof.
  intros (A & B & Hi)%well_formed_bounds. cbv zeta. rewrite (has_nonnegative Hi).
  enter Interval_sqrt. advance. assert (Hzero := ele_refl (Fin 0)). split; intros Hsign.
  - assert (Hstart : Fin 0 ≤ emax A (Fin 0)) by (clear; by_cases).
    round_with (sqrtDown_result (dmax (lower i) (nearest_double 0 0)) (emax A (Fin 0))).
    round_with (sqrtUp_result (upper i) B).
    compare_next; try easy; (eapply tight_tightest; [eassumption ..|]); now apply (tight_roots Hi).
  - compare_next; now subst.
Qed.

(** The theorems are not vacuous, and compose: from any three finite doubles the public methods
    make an interval that holds a * b - c. *)
Example operations_compose a b c : finite a -> finite b -> finite c -> exists i j k product result,
  execute Interval_of_D [Double a] = Returned (object i) /\
  execute Interval_of_D [Double b] = Returned (object j) /\
  execute Interval_of_D [Double c] = Returned (object k) /\
  execute Interval_multiply [object i; object j] = Returned (object product) /\
  execute Interval_subtract [object product; object k] = Returned (object result) /\
  numbers result (real a * real b - real c).
Proof.
  intros (i & Ei & Wi & Hi & _)%of_double_correct (j & Ej & Wj & Hj & _)%of_double_correct
    (k & Ek & Wk & Hk & _)%of_double_correct.
  destruct (multiply_correct i j Wi Wj) as (product & Eproduct & Wproduct & Hproduct & _).
  destruct (subtract_correct product k Wproduct Wk) as (result & Eresult & _ & Hresult & _).
  exists i, j, k, product, result. do 5 (split; [assumption|]).
  apply Hresult. exists (real a * real b), (real c). split; [|auto].
  apply Hproduct. exists (real a), (real b). auto.
Qed.

(** [tightest] means what it should where the answer is known. No other answer would do, by
    [Uniqueness.tightest_unique]. *)
Example first_integer_between_doubles : exists i,
  tightest (eq (IZR (2 ^ 53 + 1))) (Returned (object i)) /\
  [bits (lower i); bits (upper i)] =
  map (fun z => bits (nearest_double z 0)) [2 ^ 53; 2 ^ 53 + 2]%Z.
Proof.
  assert (Htightest := of_long_correct (2 ^ 53 + 1) ltac:(lia)).
  pose proof Htightest as (i & Hresult & _). exists i. split; [now rewrite <- Hresult|].
  change [bits (lower i); bits (upper i)] with
    (match Returned (object i) with
     | Returned (Object _ [Double l; Double u]) => [bits l; bits u]
     | _ => []
     end).
  rewrite <- Hresult. by_evaluation.
Qed.
