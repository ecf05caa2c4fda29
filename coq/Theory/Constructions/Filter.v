(** The filter of a construction: Quotient.round encloses the quotient, and answers if both ends
    of the enclosure round to one double. *)

From Coq Require Import Bool List Reals ZArith Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Constructions.Compensated.
Import ListNotations.

Section Steps.
Context {T : Type} (op : operator -> T -> T -> T) (const : Z -> Z -> T) (over : T -> T -> T) (abs :
  T -> T).
Local Infix "+" := (op Plus).
Local Infix "-" := (op Minus).
Local Infix "*" := (op Times).

Record enclosure := Enclosure { center : T; correction : T; radius : T; margin : T }.

(** Any first guess would do: what it leaves over is computed as one more term. *)
Definition enclose origin n n_tail n_size d d_tail d_size tolerance : enclosure :=
  let divisor := d + d_tail in
  let inverse := over (const 1 0) divisor in
  let guess := (n + n_tail) * inverse in
  let product_tail := tail_of op const Times guess (const 0 0) d d_tail in
  let residual := n - guess * d + tail_of op const Minus n n_tail (guess * d) product_tail in
  let size := n_size + (abs guess * d_size + const 1 (-900)) in
  let step := residual * inverse in
  let lost := sum_error op origin guess in
  Enclosure (origin + guess) (lost + step)
    (over size (abs divisor) * tolerance + const 1 (-1000) + abs lost * const 1 (-40) + abs step *
      const 1 (-40))
    (abs divisor * const 1 (-42) - d_size * tolerance).

Definition end_of (e : enclosure) side := center e + (correction e + side * radius e).
End Steps.

Definition on_exprs (o : operator) := Binary (match o with Plus => DAdd | Minus => DSub | Times =>
  DMul end).
Definition double_expr m e := Const (CDouble m e).

Definition round_tree : tree :=
  let e := enclose on_exprs double_expr (Binary DDiv) (Unary DAbs)
    (Arg 0) (Arg 1) (Arg 2) (Arg 3) (Arg 4) (Arg 5) (Arg 6) (Arg 7) in
  let (low, high) := (end_of on_exprs e (Arg 8), end_of on_exprs e (Arg 9)) in
  let test c x yes := Branch c (Binary DCmpL x (double_expr 0 0)) (int 0) yes (Answer nan_expr) in
  if_true IsFinite (margin e)
    (test IfGt (margin e) (test IfEq (Binary DSub high low) (Answer low))) (Answer nan_expr).

Local Notation zero := (nearest_double 0 0).
Local Notation end_at := (end_of on_doubles).

Definition rounded (e : enclosure) (down up : double) : double :=
  if is_finite (margin e) && less zero (margin e) &&
    equal (on_doubles Minus (end_at e up) (end_at e down)) zero
  then end_at e down else B754_nan.

Local Notation enclose_doubles := (enclose on_doubles nearest_double ddiv (@Babs 53 1024)).

Lemma execute_round m o n nt ns d dt ds tolerance down up : shape always m 10 = round_tree ->
  execute m (map Double [o; n; nt; ns; d; dt; ds; tolerance; down; up]) =
  Returned (Double (rounded (enclose_doubles o n nt ns d dt ds tolerance) down up)).
Proof.
  intros Hshape. rewrite (execute_shape always). change (length _) with 10%nat. rewrite Hshape.
  unfold round_tree, rounded. set (env := map Double _).
  set (e := enclose on_exprs _ _ _ _ _ _ _ _ _ _ _).
  set (v := enclose_doubles _ _ _ _ _ _ _ _).
  assert (eval env (center e) = Double (center v) /\ eval env (correction e) =
    Double (correction v) /\
    eval env (radius e) = Double (radius v) /\ eval env (margin e) = Double (margin v))
    as (Hcenter & Hcorrection & Hradius & Hmargin)
    by (cbv - [dadd dsub dmul ddiv Babs nearest_double]; auto).
  clearbody e v. rewrite (follow_if_finite _ _ _ _ _ Hmargin).
  destruct (is_finite _); [|reflexivity].
  unfold end_of, on_exprs, double_expr. cbn [follow eval].
  rewrite Hcenter, Hcorrection, Hradius, Hmargin.
  rewrite eval_nan. cbn [env map nth apply_binary constant_value on_doubles andb].
  unfold dcmp, less, equal.
  generalize zero. intros z. unfold double in *.
  replace (Bcompare z (margin v)) with (option_map CompOpp (Bcompare (margin v) z))
    by (symmetry; apply Bcompare_swap).
  destruct (Bcompare (margin v) z) as [[]|]; [| | |reflexivity]; cbn [option_map CompOpp andb].
  all: destruct (Bcompare _ z) as [[]|]; reflexivity.
Qed.

Local Open Scope R_scope.

Lemma ddiv_finite a b : finite (ddiv a b) -> real b <> 0 -> finite a /\ real (ddiv a b) =
  rnd (real a / real b).
Proof.
  intros Fq Hb. generalize (Bdiv_correct 53 1024 _ _ mode_NE a b Hb). fold (ddiv a b).
  destruct (Rlt_bool _ _).
  - intros (Hreal & Hfinite & _). split; [unfold finite; now rewrite <- Hfinite | exact Hreal].
  - now intros ?%overflow_not_finite.
Qed.

Lemma rnd_lt_inv x y : rnd x < rnd y -> x < y.
Proof. intros Hlt. destruct (Rlt_or_le x y) as [|?%rnd_le]; lra. Qed.

Lemma real_power e : (-1074 <=? e)%Z && (e <=? 1023)%Z = true -> real (nearest_double 1 e) = pow2 e.
Proof. intros [?%Z.leb_le ?%Z.leb_le]%andb_prop. now apply power_of_two. Qed.

(** What a caller knows of three doubles. *)
Definition stands_for (k : Z) (x : R) (head tail size : double) : Prop :=
  finite tail -> finite size -> least <= real size /\
    approximates (IZR k) x (real head) (real tail) (real size).

(** An enclosure holds x with room to spare, once its margin is positive and nothing overflows. *)
Definition encloses (e : @enclosure double) (divisor x : R) : Prop :=
  finite (margin e) -> 0 < real (margin e) -> finite (correction e) -> finite (radius e) ->
  divisor <> 0 /\ 1000 * tiny <= real (radius e) /\ guard * Rabs (real (correction e)) <=
    real (radius e) /\
  Rabs (real (center e) + real (correction e) - x) <= 0.75 * real (radius e).

Lemma enclose_encloses k N D o n nt ns d dt ds tolerance : (0 <= k <= 900)%Z ->
  4 * IZR (k + 4) * IZR (k + 4) * roundoff * roundoff <= real tolerance <= 1 ->
  stands_for k N n nt ns -> stands_for k D d dt ds ->
  encloses (enclose_doubles o n nt ns d dt ds tolerance) D (real o + N / D).
Proof.
  intros Hk [Htolerance Hone] Hn Hd. cbv beta delta [enclose].
  set (divisor := on_doubles Plus d dt). cbv beta zeta.
  set (guess := on_doubles Times _ (ddiv _ divisor)).
  set (product_tail := tail_of _ _ Times _ _ _ _). set (tail := tail_of _ _ Minus _ _ _ _).
  set (residual := on_doubles Plus _ tail). set (size := on_doubles Plus ns _).
  set (step := on_doubles Times residual _). set (corrected := on_doubles Plus _ step).
  unfold encloses. cbn [center correction radius margin]. intros Fmargin Hmargin Fcorrected Fradius.
  assert (Hdeep : 0 <= IZR k <= IZR (k + 4) /\ 1 <= IZR (k + 4)) by (repeat split; apply IZR_le;
    lia).
  assert (Hpositive : 0 <= real tolerance) by nra.
  (* The margin shows that the divisor is accurate. *)
  revert Hmargin. unround Fmargin. rewrite <- rnd_0 at 1.
  intros Hmargin%rnd_lt_inv%Rminus_gt%rnd_lt_inv.
  rewrite abs_real, real_power in Hmargin by easy. change (pow2 (-42)) with guard in Hmargin.
  apply operation_finite in Fmargin
    as ([Fdivisor _]%operation_finite & [Fds _]%operation_finite & _).
  apply -> abs_finite in Fdivisor.
  destruct (operation_finite _ _ _ Fdivisor) as (_ & Fdt & Hdivisor).
  fold divisor in Hdivisor. destruct (Hd Fdt Fds) as [Lds Ad].
  assert (Hclose := collapsed _ _ _ _ _ _ (deeper _ _ _ _ _ _ (proj1 Hdeep) Ad) Lds (proj2 Hdeep)
    Htolerance).
  cbn [on_reals] in Hdivisor. rewrite <- Hdivisor in Hclose.
  assert (Hslack : 0 <= real ds * real tolerance) by (generalize (bpow_gt_0 radix2 (-900)); nra).
  assert (Hnonzero : real divisor <> 0) by (intros Hzero; rewrite Hzero, Rabs_R0 in Hmargin; lra).
  assert (Haccurate : Rabs (real divisor - D) <= guard * Rabs (real divisor))
    by (generalize (Rabs_pos (real divisor)); lra).
  (* The residual is that of the guess. *)
  destruct (operation_finite _ _ _ Fcorrected)
    as ((_ & _ & Fcenter & Herror)%sum_error_exact & Fstep & Hcorrected).
  fold corrected in Hcorrected.
  destruct (operation_finite _ _ _ Fstep) as (Fresidual & Finverse & Hstep).
  apply ddiv_finite in Finverse as [_ Hinverse]; [|exact Hnonzero].
  rewrite Hinverse, (proj2 (nearest_double_int 1 eq_refl)) in Hstep. fold step in Hstep.
  cbn [on_reals] in Hstep.
  destruct (operation_finite _ _ _ Fresidual) as (_ & Ftail & Hresidual).
  fold residual in Hresidual.
  destruct (tail_finite _ _ _ _ _ Ftail) as [Fnt Fproduct].
  assert (Fratio := Fradius). do 4 apply operation_finite in Fratio as [Fratio _].
  apply ddiv_finite in Fratio as [Fsize Hratio]; [|rewrite abs_real; now apply Rabs_no_R0].
  destruct (operation_finite _ _ _ Fsize) as (Fns & Fpart & Hsize). fold size in Hsize.
  destruct (Hn Fnt Fns) as [Lns An].
  destruct (raised (-900) _ ltac:(lia) Fpart) as (Fscaled & Hpart & Lpart).
  { apply operation_finite in Fpart as [Fscaled _]. unround Fscaled.
    apply rnd_nonnegative, Rmult_le_pos.
    - rewrite abs_real. apply Rabs_pos.
    - generalize (bpow_gt_0 radix2 (-900)). lra. }
  apply operation_finite in Fscaled as (_ & _ & Hscaled). rewrite Hscaled, abs_real in Hpart.
  assert (Lsize : least <= real size).
  { rewrite Hsize, <- rnd_pow2 by (clear; easy). apply rnd_le. generalize (bpow_gt_0 radix2 (-900)).
    cbn [on_reals]. lra. }
  assert (Aproduct := operation_approximates Times 0 _ guess zero _ k _ d dt _ _ Fproduct
    ltac:(lia) ltac:(lia) (exactly _ _ (Rle_refl _)) Ad Hpart Lpart).
  assert (Hdepth : (0 <= depth_of Times 0 k <= 1000)%Z) by (cbn [depth_of]; lia).
  assert (Aresidual := operation_approximates Minus k _ n nt _ _ _ _ product_tail _ (real size)
    Ftail
    ltac:(lia) Hdepth An Aproduct (Req_le _ _ (eq_sym Hsize)) Lsize).
  replace (depth_of Minus _ _) with (k + 4)%Z in Aresidual by (cbn [depth_of]; lia).
  eapply collapsed in Aresidual; [|exact Lsize | exact (proj2 Hdeep) | exact Htolerance].
  fold tail in Aresidual.
  cbn [on_reals] in Hresidual, Aresidual, Hcorrected. rewrite <- Hresidual in Aresidual.
  assert (Hsize_positive : 0 <= real size) by (generalize (bpow_gt_0 radix2 (-900)); lra).
  destruct (step_is_close _ D _ _ _ Hnonzero (abs_B2R_lt_emax 53 1024 _)
    (Rmult_le_pos _ _ Hsize_positive Hpositive) Haccurate
    Aresidual)
    as [HD Hstep_close].
  rewrite <- Hstep in Hstep_close. split; [exact HD|].
  (* The radius covers the errors of the step and of the correction. *)
  assert (Hw : 0 <= real size / Rabs (real divisor)) by now apply Rle_mult_inv_pos, Rabs_pos_lt.
  assert (Hradius := radius_at_least _ _ _ _ Hw (conj Hpositive Hone)
    (Rabs_pos (real (sum_error on_doubles o guess))) (Rabs_pos (real step))).
  unround Fradius. unround Fcenter. rewrite Hratio, !abs_real, !real_power by easy.
  replace (pow2 (-40)) with (4 * guard) by (change (4 * guard = / 1099511627776); lra).
  assert (Hrounding := rnd_error_with_underflow (real (sum_error on_doubles o guess) + real step)).
  rewrite <- Hcorrected in Hrounding.
  assert (Hsmall := Rabs_triang_inv (real corrected) (real (sum_error on_doubles o guess) + real
    step)).
  generalize (Rabs_triang (real (sum_error on_doubles o guess)) (real step)),
    (Rabs_pos (real (sum_error on_doubles o guess))).
  replace ((N - real guess * D) / D) with (N / D - real guess) in Hstep_close by now field.
  generalize (Rabs_pos (real step)), (Rabs_pos (real corrected)), (bpow_gt_0 radix2 (-1022)),
    (Rmult_le_pos _ _ Hw Hpositive).
  clear - Hrounding Hstep_close Hradius Hsmall Herror. intros. split; [lra|]. split; [lra|].
  apply Rabs_le_inv in Hstep_close. assert (Hsum := Rabs_le_inv _ _ Hrounding). apply Rabs_le. lra.
Qed.

Local Notation down := (nearest_double (-1) 0).
Local Notation up := (nearest_double 1 0).

Section Ends.
Variables (e : @enclosure double) (divisor x : R).
Hypothesis e_encloses : encloses e divisor x.
Hypothesis margin_finite : finite (margin e).
Hypothesis margin_positive : less zero (margin e) = true.

(** An end is the rounding of a sum that lies on its side of x, and not far. *)
Lemma end_is_rounded side : finite (end_at e side) -> divisor <> 0 /\
  exists y, real (end_at e side) = rnd y /\ (rnd y = 0 -> y = 0) /\
    (real side = 1 -> x < y <= x + 2 * real (radius e)) /\
    (real side = -1 -> x - 2 * real (radius e) <= y < x).
Proof.
  unfold end_of. intros (_ & Foffset & Hend)%operation_finite.
  destruct (operation_finite _ _ _ Foffset)
    as (Fcorrection & (_ & Fradius & _)%operation_finite & _).
  destruct e_encloses as (Hdivisor & Htiny & Hcorrection & Hclose); try assumption.
  { now apply (less_true zero). }
  split; [exact Hdivisor|]. eexists. split; [exact Hend|]. split; [apply rounded_sum_zero|].
  cbn [on_reals]. unround Foffset. assert (Hpositive := bpow_gt_0 radix2 (-1022)).
  assert (Habs := Rle_refl (Rabs (real (correction e)))). apply Rabs_le_inv in Habs, Hclose.
  assert (Hrounding : forall r, Rabs r <= real (radius e) ->
    Rabs (rnd (real (correction e) + r) - (real (correction e) + r)) <=
      roundoff * (/ guard * 2 * real (radius e))).
  { rewrite Rinv_inv. intros r Hr. apply rnd_error; two_sided. }
  rewrite Rinv_inv in Hrounding. split; intros ->.
  - rewrite Rmult_1_l, rnd_real. assert (Herror := Hrounding (real (radius e)) ltac:(two_sided)).
    two_sided.
  - replace (-1 * _) with (- real (radius e)) by ring. rewrite rnd_opp, rnd_real.
    assert (Herror := Hrounding (- real (radius e)) ltac:(two_sided)). two_sided.
Qed.
End Ends.

Lemma difference_is_zero a b : equal (on_doubles Minus a b) zero = true <-> finite a /\ finite b /\
  real a = real b.
Proof.
  split.
  - intros Hequal. assert (Fgap : finite (on_doubles Minus a b))
      by now destruct (on_doubles Minus a b) as [|[]| |].
    apply equal_real in Hequal; try easy. apply operation_finite in Fgap as (Fa & Fb & Hgap).
    rewrite Hgap in Hequal. generalize (rounded_sum_zero a (Bopp b)). unfold real at 2 4.
    rewrite B2R_Bopp.
    intros Hzero. specialize (Hzero Hequal). unfold real in *. repeat split; (assumption || lra).
  - intros (Fa & Fb & Hsame). destruct (operation_rounds Minus a b Fa Fb) as [Fgap Hgap].
    + cbn [on_reals]. rewrite Hsame, Rminus_diag_eq, rnd_0, Rabs_R0 by easy. apply bpow_gt_0.
    + cbn [on_reals] in Hgap. rewrite Hsame, Rminus_diag_eq, rnd_0 in Hgap by easy. unfold equal.
      rewrite Bcompare_correct by easy. unfold real in Hgap. now rewrite Hgap, Rcompare_Eq.
Qed.

Local Notation real_side z := (proj2 (nearest_double_int z eq_refl)).

Lemma rounded_sound e divisor x low high : encloses e divisor x -> finite (rounded e low high) ->
  divisor <> 0 /\ (low = down -> high = up -> is_nearest x (rounded e low high)).
Proof.
  intros He. unfold rounded. destruct (_ && _) eqn:Htests; [intros _ | discriminate].
  apply andb_prop in Htests as [[Fmargin Hmargin]%andb_prop
    (Fhigh & Flow & Hsame)%difference_is_zero].
  destruct (end_is_rounded _ _ _ He Fmargin Hmargin _ Flow)
    as (Hdivisor & a & Ha & Za & _ & Hbelow).
  destruct (end_is_rounded _ _ _ He Fmargin Hmargin _ Fhigh) as (_ & b & Hb & Zb & Habove & _).
  split; [exact Hdivisor|]. intros -> ->.
  specialize (Hbelow (real_side (-1))). specialize (Habove (real_side 1)).
  generalize (rnd_le a x), (rnd_le x b). intros. apply nonzero_is_nearest; [exact Flow | lra ..].
Qed.

(** When the filter must answer: its margin is positive, nothing overflows, and all that is within
    twice its radius of x rounds as x does. *)
Definition is_clear (e : @enclosure double) (x : R) : Prop :=
  finite (margin e) /\ less zero (margin e) = true /\ finite (end_at e down) /\
    finite (end_at e up) /\
  forall y, Rabs (y - x) <= 2 * real (radius e) -> rnd y = rnd x.

Lemma rounded_answers e divisor x : encloses e divisor x -> is_clear e x ->
  finite (rounded e down up).
Proof.
  intros He (Fmargin & Hmargin & Flow & Fhigh & Hsame). unfold rounded.
  replace (is_finite _ && _) with true by now symmetry; apply andb_true_intro.
  destruct (end_is_rounded _ _ _ He Fmargin Hmargin _ Flow) as (_ & a & Ha & _ & _ & Hbelow).
  destruct (end_is_rounded _ _ _ He Fmargin Hmargin _ Fhigh) as (_ & b & Hb & _ & Habove & _).
  specialize (Hbelow (real_side (-1))). specialize (Habove (real_side 1)).
  rewrite (proj2 (difference_is_zero _ _)); [exact Flow|].
  rewrite Ha, Hb, (Hsame a), (Hsame b) by two_sided. auto.
Qed.

(** The constants of a filter: each factor is raised by 2^-floor, and the tolerance is 2^-precision.
    *)
Record tuning := Tuning { floor_of : Z; precision : Z }.

Definition quotient_depth q := Z.max (depth (numerator q)) (depth (denominator q)).

Definition suits (arity : nat) (c : tuning) (q : quotient) : bool :=
  forallb (fun t => well_formed arity t && (floor_of c * factors t <=? 900))%Z
    [Atom (origin q); numerator q; denominator q] &&
  ((0 <=? floor_of c) && (quotient_depth q <=? 900) && (0 <=? precision c) &&
    (precision c <=? 106) &&
   (4 * (quotient_depth q + 4) * (quotient_depth q + 4) <=? 2 ^ (106 - precision c)))%Z.

Definition round_arguments (c : tuning) (q : quotient) : list fexpr :=
  let triple t := [head_expr t; tail_expr t; size_expr (floor_of c) t] in
  head_expr (Atom (origin q)) :: triple (numerator q) ++ triple (denominator q) ++
    [FConst 1 (- precision c)].

(** The enclosure that the filter computes. *)
Definition enclosure_of (xs : list double) (c : tuning) (q : quotient) : enclosure :=
  let at_ i := value_of xs (nth i (round_arguments c q) (FArg 0)) in
  (enclose_doubles (at_ 0) (at_ 1) (at_ 2) (at_ 3) (at_ 4) (at_ 5) (at_ 6) (at_ 7))%nat.

Lemma enclosure_of_encloses xs more c q : suits (length xs) c q = true ->
  encloses (enclosure_of (xs ++ more) c q) (divisor_of xs q) (value_of_quotient xs q).
Proof.
  unfold suits. cbn [forallb]. rewrite !andb_true_iff, !Z.leb_le.
  intros [((Wo & _) & (Wn & Hn) & (Wd & Hd) & _) ((((Hfloor & Hdepth) & Hlow) & Hhigh) &
    Hprecision)].
  unfold value_of_quotient, divisor_of. rewrite <- !(term_value_app xs more) by assumption.
  rewrite <- (atom_exact _ _ _ Wo).
  assert (Hterm : forall t, well_formed (length xs) t = true -> (floor_of c * factors t <= 900)%Z ->
    (depth t <= quotient_depth q)%Z -> let val := value_of (xs ++ more) in
    stands_for (quotient_depth q) (term_value (xs ++ more) t) (val (head_expr t))
      (val (tail_expr t))
      (val (size_expr (floor_of c) t))).
  { intros t Wt Ht Hle val Ftail Fsize.
    destruct (term_approximates _ _ _ Hfloor t Wt ltac:(lia) Ht Ftail Fsize)
      as [Hleast Happroximates]. split.
    - eapply Rle_trans; [|exact Hleast]. apply bpow_le. lia.
    - eapply deeper; [|exact Happroximates]. split; apply IZR_le; [apply counts_positive | easy]. }
  apply enclose_encloses with (quotient_depth q); [| |apply Hterm; try assumption;
    unfold quotient_depth; lia ..].
  - generalize (counts_positive (numerator q)). unfold quotient_depth in *. lia.
  - cbn [round_arguments nth app value_of].
    destruct (power_of_two (- precision c)) as (_ & -> & _); [lia|].
    split; [|apply (bpow_le radix2 _ 0); lia]. apply IZR_le in Hprecision.
    rewrite !mult_IZR, (IZR_Zpower radix2) in Hprecision by lia.
    replace (- precision c)%Z with (106 - precision c + -53 + -53)%Z by lia. rewrite !bpow_plus.
    change (pow2 (-53)) with roundoff. lra.
Qed.

Definition round_call (c : tuning) (q : quotient) (low high : fexpr) : list expr :=
  map compile (round_arguments c q ++ [low; high]).

Lemma execute_round_call round xs c q low high : shape always round 10 = round_tree ->
  execute round (map (eval (map Double xs)) (round_call c q low high)) =
  Returned (Double (rounded (enclosure_of xs c q) (value_of xs low) (value_of xs high))).
Proof.
  intros Hround. unfold round_call. rewrite map_map, (map_ext _ _ (eval_compile xs)), <- map_map.
  now apply execute_round.
Qed.

(** A filter takes two more arguments, which say how far each end is from the middle. *)
Definition is_filter (arity : nat) (c : tuning) (q : quotient) (round m : method) : Prop :=
  shape (narrow 6) m (arity + 2) =
    bind round (round_call c q (FArg arity) (FArg (arity + 1))) Answer /\
  shape always round 10 = round_tree /\ suits arity c q = true.

Lemma call_filter xs c q round m low high : is_filter (length xs) c q round m ->
  call m (xs ++ [low; high]) = Returned
    (Double (rounded (enclosure_of (xs ++ [low; high]) c q) low high)).
Proof.
  intros (Hshape & Hround & _). rewrite (call_shape (narrow 6)), app_length. cbn [length].
  rewrite Hshape, follow_tail_call, execute_round_call by exact Hround. cbn [value_of].
  unfold argument.
  now rewrite nth_middle, app_nth2_plus.
Qed.

Theorem filter_rounds xs c q round m : is_filter (length xs) c q round m ->
  sound_rounding (call m (xs ++ [down; up])) xs q.
Proof.
  intros Hm. eexists. split; [eapply call_filter, Hm|].
  intros [Hdivisor Hnearest]%(rounded_sound _ _ _ _ _
    (enclosure_of_encloses xs _ c q (proj2 (proj2 Hm)))). auto.
Qed.

Theorem filter_decides xs c q round m : is_filter (length xs) c q round m ->
  is_clear (enclosure_of (xs ++ [down; up]) c q) (value_of_quotient xs q) ->
  exists d, call m (xs ++ [down; up]) = Returned (Double d) /\ finite d.
Proof.
  intros Hm Hclear. eexists. split; [eapply call_filter, Hm|].
  eapply rounded_answers; [apply enclosure_of_encloses, Hm | exact Hclear].
Qed.
